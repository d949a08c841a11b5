import { AMIDES, LOOK_ALIKES } from '../support/analogues.js';
import { expect, test } from '../support/test.js';

/** The answers of one method to several sets of options. A failure gives its message. */
function answers(page, table, method, requests) {
  return page.evaluate(
    async ([table, method, requests]) => {
      const space = await window.molscape.open(new File([table], 'series.csv'), { show: false });
      return Promise.all(requests.map((options) => space[method](options).catch(String)));
    },
    [table, method, requests],
  );
}

test('a script finds cliffs, and is told of bad options', async ({ sharedApp: { page } }) => {
  const requests = [
    { activity: 'Ki (nM)', similarity: 1, difference: 57 },
    { log: true },
    { activity: 'id' },
    { similarity: 70 },
  ];
  const [same, logged, ...faults] = await answers(page, LOOK_ALIKES, 'cliffs', requests);
  expect(JSON.stringify([same, logged])).toBe('[[[0,1],[2,3]],[[0,1],[2,3],[4,5]]]');
  expect(faults).toEqual([expect.stringContaining('holds no numbers'), expect.stringContaining('from 0 to 1')]);
});

test('a script ranks matched pairs', async ({ sharedApp: { page } }) => {
  const requests = [{ activity: 'Ki (nM)', minPairs: 3 }, { activity: 'id' }];
  const [{ transformations }, fault] = await answers(page, AMIDES, 'matchedPairs', requests);
  expect(transformations.map(({ pairs, mean }) => [JSON.stringify(pairs), mean])).toEqual([
    ['[[0,1],[2,3],[4,5]]', -495],
  ]);
  expect(fault).toContain('holds no numbers');
});
