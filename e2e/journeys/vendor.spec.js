import { readFileSync } from 'node:fs';
import { describeAll, likenessTo, tanimoto } from '../support/chemistry.js';
import { expectAccessible, inspect } from '../support/inspect.js';
import { expect, test } from '../support/test.js';

const LIMIT = 300;
const COVERED = 0.4;

const lines = readFileSync(new URL('../../public/examples/NCI-5K.csv', import.meta.url), 'utf8').split(/\r?\n/);
const [ownLines, offeredLines] = [[...lines.slice(1, 50), lines[1]], lines.slice(50, 370)];
const fileOf = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from([lines[0], ...rows].join('\n')) });

async function moleculesOf(rows) {
  const cells = rows.map((row) => row.split(','));
  const described = await describeAll(cells.map(([smiles]) => smiles));
  return cells.map(([, id, tpsa], row) => ({ id, tpsa: Number(tpsa), ...described[row] }));
}

function medianArea(molecules) {
  const areas = molecules.map(({ tpsa }) => tpsa).sort((a, b) => a - b);
  return Number(((areas[areas.length / 2 - 1] + areas[areas.length / 2]) / 2).toPrecision(3));
}

function coverage(name, molecules, by, others, least = 1) {
  const { length } = molecules.filter(
    (one) => others.filter((other) => tanimoto(one, other) >= COVERED).length >= least,
  );
  const share = Number(((100 * length) / molecules.length).toFixed(1));
  return `${name}: ${length} of its ${molecules.length} molecules (${share}%) are covered by ${by}.`;
}

test('what a vendor offers beyond an in-house set is picked under a weight limit, and exported', async ({
  app,
  page,
}) => {
  const [own, offered] = [await moleculesOf(ownLines), await moleculesOf(offeredLines)];
  const novel = offered.filter((molecule) => likenessTo(own, molecule) < COVERED);
  const light = novel.filter(({ weight }) => weight <= LIMIT);
  const [compare, pick] = ['Compare', 'Pick'].map((name) => page.getByRole('region', { name }));
  const overlap = compare.getByRole('form', { name: 'Overlap' });
  const pickedIds = async () => {
    const places = await app.column('Pick');
    return novel
      .flatMap(({ id }, row) => (places[row] > 0 ? { id, place: places[row] } : []))
      .sort((a, b) => a.place - b.place)
      .map(({ id }) => id);
  };

  await test.step('open both files at once, and give each a space', async () => {
    await app.startOpening([fileOf('house.csv', ownLines), fileOf('vendor.csv', offeredLines)]);
    await expect(app.spaces).toContainText('The 2 files make one space');
    await page.getByRole('tab', { name: 'Compare' }).click();
    await expect(compare).toContainText('Open a second file');
    await app.button('Summarise').click();
    const distinct = new Set([...own, ...offered].map(({ smiles }) => smiles)).size;
    await expect(compare.getByRole('row', { name: 'Uniqueness' })).toContainText(`% ${distinct} distinct`);
    await compare.getByRole('button', { name: 'Open the files separately' }).click();
    await expect(app.spaces).toContainText('house.csv50vendor.csv320');
    await expect(app.spaces).not.toContainText('1 more');
  });

  await test.step('see them side by side', async () => {
    await app.button('Summaries').click();
    await expect(page.getByRole('row', { name: 'Vendi of 50 at random' })).toContainText(/\d.* ± .* estimate/);
    await expect(page.getByRole('row', { name: 'Uniqueness' })).toContainText('98% 49 distinct');
    await expectAccessible(page, '[role=dialog]');
    const { scaffolds, withoutScaffold } = await page.evaluate(() => window.molscape.spaces()[0].summary());
    await expect(page.getByRole('row', { name: 'Scaffolds' })).toContainText(
      `${scaffolds} ${withoutScaffold} without one`,
    );
    await page.keyboard.press('Escape');
    await app.button(/^Properties/).click();
    await expect(page.getByRole('figure')).toHaveCount(9);
    await expect(page.getByRole('figure').last()).toContainText(
      `TPSAMedian ${medianArea(offered)} against ${medianArea(own)}`,
    );
    await inspect(page, 'vendor-properties', '[role=dialog]');
    await page.keyboard.press('Escape');
  });

  await test.step('find what is covered, and carve it away', async () => {
    await app.button('Find the overlap').click();
    await expect(overlap).toContainText(coverage('vendor.csv', offered, 'house.csv', own));
    await expect(overlap).toContainText(coverage('house.csv', own, 'vendor.csv', offered));
    await expect(app.list).toContainText(`${offered.length - novel.length} selected`);
    expect(await app.column('Covered by house.csv')).toEqual(
      offered.map((one) => (novel.includes(one) ? 'no' : 'yes')),
    );
    const nearestId = (one, best = likenessTo(own, one)) => own.find((other) => tanimoto(one, other) === best).id;
    expect(await app.column('Nearest in house.csv')).toEqual(offered.map((one) => nearestId(one)));

    await overlap.getByLabel('Neighbours, at least').fill('2');
    await expect(overlap).not.toContainText('covered by');
    await page.keyboard.press('Enter');
    await expect(overlap).toContainText(coverage('vendor.csv', offered, 'house.csv', own, 2));
    await app.button('Undo').click();
    await expect(overlap).not.toContainText('covered by');
    await overlap.getByLabel('Neighbours, at least').fill('1');
    await expect(overlap.getByRole('img', { name: 'Similarity to the nearest' })).toBeVisible();
    await inspect(page, 'vendor-overlap', 'section[aria-label=Compare]');

    await app.button(`Carve them away, leaving ${novel.length}`).click();
    await expect(app.spaces).toContainText('vendor.csv not near house.csv');
    expect(await app.column('id')).toEqual(novel.map(({ id }) => id));
  });

  await test.step('pick 200 under the limit, by keyboard', async () => {
    await app.button('Pick from them').click();
    await pick.getByRole('combobox', { name: 'Limit by weight' }).fill('weight');
    await page.keyboard.press('Enter');
    await expect(app.filterOn('Molecular weight').getByLabel('From')).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${LIMIT}\n`);
    await expect(pick).toContainText(`Of the ${light.length} molecules passing the filters`);
    await pick.getByRole('textbox', { name: 'How many' }).fill('200');
    await page.keyboard.press('Enter');
    await expect(app.list).toContainText('200 selected');
    await expect(pick).toContainText(new RegExp(`[\\d.]+% of the ${light.length} candidates is within 0.6 of a pick`));
    await inspect(page, 'vendor-picks', 'section[aria-label=Pick]');
  });

  await test.step('export them, and check the file', async () => {
    const records = (await app.export('SDF', 'Export the picks')).split('$$$$\n').slice(0, -1);
    const picks = records.map((record) => light.find(({ id }) => id === record.split('\n')[0]));
    expect(picks).toHaveLength(200);
    expect(picks.map((one) => one?.id)).toEqual(await pickedIds());
    expect((await describeAll(records)).map(({ smiles }) => smiles)).toEqual(picks.map(({ smiles }) => smiles));

    // MaxMin: each pick is the candidate least like those before it, and the earliest of equals.
    const likeness = light.map(() => 0);
    const next = picks.slice(0, -1).map((last) => {
      light.forEach((one, i) => (likeness[i] = Math.max(likeness[i], one === last ? Infinity : tanimoto(one, last))));
      return light[likeness.indexOf(Math.min(...likeness))].id;
    });
    expect(picks.slice(1).map(({ id }) => id)).toEqual(next);
    const closest = 1 - likenessTo(picks.slice(0, -1), picks.at(-1));
    await expect(pick).toContainText(`closest two picks are a distance of ${Number(closest.toPrecision(2))} apart`);
  });

  await test.step('tighten the limit, pick by a score, and take it back', async () => {
    const diverse = await pickedIds();
    await app.filterOn('Molecular weight').getByLabel('To', { exact: true }).fill('200');
    await page.keyboard.press('Enter');
    const tooHeavy = light.filter(({ id, weight }) => diverse.includes(id) && weight > 200);
    await expect(pick).toContainText(`The filters now leave out ${tooHeavy.length} of the picks`);
    await pick.getByRole('combobox', { name: 'Picking method' }).selectOption('greedy');
    await app.choose('Score', 'TPSA');
    await pick.getByRole('textbox', { name: 'How many' }).fill('5');
    await page.keyboard.press('Enter');
    await expect(app.list).toContainText('5 selected');
    const best = light.filter(({ weight }) => weight <= 200).sort((a, b) => b.tpsa - a.tpsa);
    expect(await pickedIds()).toEqual(best.slice(0, 5).map(({ id }) => id));
    await app.button('Undo').click();
    expect(await pickedIds()).toEqual(diverse);

    const scripted = await page.evaluate(async (limit) => {
      const space = window.molscape.spaces().at(-1);
      const candidates = space.subset(Array.from(await space.column('Molecular weight'), (weight) => weight <= limit));
      return candidates.subset(await candidates.pick({ method: 'maxmin', n: 200 })).ids();
    }, LIMIT);
    expect(scripted).toEqual(diverse);
  });

  await page.setViewportSize({ width: 768, height: 1024 });
  await expect.poll(async () => (await app.map.boundingBox()).width, 'the map on a tablet').toBeGreaterThan(480);

  const restored = await page.evaluate(async () => {
    const spaces = await window.molscape.restore(await window.molscape.save());
    return spaces[2].column('Covered by house.csv');
  });
  expect(restored).toEqual(novel.map(() => 'no'));
});
