import { expect, test } from '../support/test.js';

test("a script's search gives the known answer, and names its mistakes", async ({ sharedApp: { page } }) => {
  const answers = await page.evaluate(async () => {
    const smiles = ['CCO', 'Cc1ccc2nc(-c3ccc(NC(=O)C4CCN(C(=O)c5cccs5)CC4)cc3)sc2c1', 'CCCO', 'CCO'];
    const space = await window.molscape.fromSmiles(smiles, { show: false, scores: [1, 2, 4, 8] });
    const ask = (query) =>
      space.search(query).then(
        ({ rows, scores }) => ({ rows: [...rows], scores: scores && [...scores].map((each) => +each.toFixed(6)) }),
        ({ message }) => message,
      );
    const similar = 'Cc1ccc2nc(-c3ccc(NC(C4N(C(c5cccs5)=O)CCC4)=O)cc3)sc2c1';
    return Promise.all([
      ask({ similar, features: { kind: 'morgan', radius: 2, bits: 512 } }),
      ask({ similar: 'OCC', limit: 2 }),
      ask({ similar: 'OCCC', features: { kind: 'columns', names: ['score'] }, threshold: 3 }),
      ask({ substructure: 'CO', limit: 2 }),
      space.subset([0, 2]).commonSubstructure(),
      space
        .subset([])
        .search({ smarts: 'C' })
        .then(({ rows }) => rows.length),
      ...[{}, { smarts: 'C(' }, { exact: 'C', smarts: 'C' }, { similar: 'c1cc' }, { text: 'a', radius: 1 }].map(ask),
    ]);
  });
  expect(answers).toEqual([
    { rows: [1], scores: [0.772727] },
    { rows: [0, 3], scores: [1, 1] },
    { rows: [2, 1, 0], scores: [0, 2, 3] },
    { rows: [0, 2] },
    expect.objectContaining({ atoms: 3, bonds: 2, timedOut: false }),
    0,
    ...['exactly one of', '")" is missing', 'exactly one of', 'unclosed ring', '"radius"'].map((part) =>
      expect.stringContaining(part),
    ),
  ]);
});
