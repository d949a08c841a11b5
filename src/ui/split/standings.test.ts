import { expect, test } from 'vitest';
import { standingsOf } from './standings.ts';

const result = (method, leakage, randomLeakage, close) => ({
  candidate: { method },
  leakage,
  randomLeakage,
  neighbors: { close: Array(close), tested: Array(100) },
});
const [random, least, small] = [
  result('random', 0.31, 0.32, 50),
  result('least', 0.25, 0.32, 6),
  result('separated', 0.17, 0.18, 0),
];

test('leakage is judged against chance at the same sizes, and only once every split is in', () => {
  expect(standingsOf([random, small, least], true)).toEqual({ random, best: least, farthest: [small] });
  expect(standingsOf([random, small, least], false)).toEqual({ random, farthest: [] });
  expect(standingsOf([random, least], true)).toEqual({ random, best: least, farthest: [] });
  expect(standingsOf([random, result('time', 0.33, 0.32, 0)], true)).toEqual({ random, farthest: [] });
});
