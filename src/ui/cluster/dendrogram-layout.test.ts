import { expect, test } from 'vitest';
import { countAt } from '../../model/tree.ts';
import { bracketsOf, cutsOf, placesBelow } from './dendrogram-layout.ts';

const treeWith = (...heights) => ({ size: 5, left: [0, 1, 4, 5], right: [2, 3, 6, 7], heights });

test('rows that merge stand side by side, and a branch belongs to the cluster above it', () => {
  const tree = treeWith(1, 2, 3, 4);
  const brackets = bracketsOf(tree);
  expect(brackets.map(({ path }) => path)).toEqual([
    'M0.5 0V1H1.5V0',
    'M3.5 0V2H4.5V0',
    'M2.5 0V3H4V2',
    'M1 1V4H3.25V3',
  ]);
  expect(placesBelow(tree, brackets, 2)).toEqual([1, 0, 0]);
});

test.each([
  [
    [0.31, 0.3100001, 0.5, 1],
    [5, 4, 3, 2, 1],
  ],
  [
    [0, 0.4, 1, 1],
    [4, 3, 1],
  ],
  [[0, 0, 0, 0], [1]],
])('the heights %j can be cut into %j clusters', (heights, counts) => {
  const tree = treeWith(...heights);
  expect(cutsOf(tree).map(({ count }) => count)).toEqual(counts);
  expect(cutsOf(tree).map(({ height }) => countAt(tree, height))).toEqual(counts);
});
