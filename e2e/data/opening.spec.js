import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA } from '../support/molscape.js';
import { expect, testInTurn as test } from '../support/test.js';

const FOLDER = join(DATA, 'files/datasail');
const FPS = join(DATA, 'files/chemfp_targets.fps');
const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');

const FILES = [
  ...['drug_dist.tsv', 'drug_sim.tsv', 'drugs.h5', 'drugs.pkl'].map((name) => ({ path: join(FOLDER, name), size: 48 })),
  { path: FPS, size: linesOf(FPS).filter((line) => !line.startsWith('#')).length },
  { path: join(FOLDER, 'drug_weights.tsv'), size: 48, isTable: true },
  // Its only numbers are all 1.
  { path: join(FOLDER, 'inter.tsv'), size: 1248, isTable: true, isMapped: false },
];

test('DataSAIL’s tables, matrices and embeddings and chemfp’s fingerprints each open alone', async ({ app, page }) => {
  for (const { path, size, isTable, isMapped = true } of FILES) {
    await app.open(path);
    if (isTable) await app.button('Open without structures').click();
    await expect(app.map, path).toHaveAccessibleName(isMapped ? `Map of ${size} entries` : 'Empty map');
    await expect(app.status).toContainText(`${size.toLocaleString('en')} loaded`);
    await app.idle();
    await app.spaces.getByRole('button', { name: /^Close/ }).click();

    const space = await app.openHidden(path, isTable ? { structures: false } : {});
    expect(await space.evaluate(({ report }) => report), path).toEqual({ read: size, loaded: size, rejected: [] });
  }
  expect(await page.evaluate(() => window.molscape.spaces().length)).toBe(0);
});

test('DataSAIL’s folder makes a space of molecules and one of interactions', async ({ app, page }) => {
  await app.open(readdirSync(FOLDER).map((name) => join(FOLDER, name)));
  const { sizes, joined, pairs } = await page.evaluate(async () => {
    const [molecules, interactions] = window.molscape.spaces();
    return {
      sizes: [molecules.size, interactions.size],
      joined: molecules.steps.flatMap(({ operation, parameters }) => (operation === 'join' ? parameters.file : [])),
      pairs: await (await interactions.export('tsv', { columns: ['Target_ID', 'Y'] })).text(),
    };
  });
  expect(sizes).toEqual([52, 1248]);
  expect(joined).toEqual(['drug_dist.tsv', 'drug_sim.tsv', 'drug_weights.tsv', 'drugs.h5', 'drugs.pkl']);
  const smiles = new Map(linesOf(join(FOLDER, 'drugs.tsv')).map((line) => line.split('\t')));
  const expected = linesOf(join(FOLDER, 'inter.tsv')).map((line) => `${smiles.get(line.split('\t')[0])}\t${line}`);
  expect(pairs.trim().split('\n').slice(1)).toEqual(expected.slice(1));
});
