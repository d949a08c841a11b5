import { expect, test } from 'vitest';
import { percent } from './wording.ts';

test('a percentage is 0% or 100% only of none or all', () => {
  expect([0, 0.4, 1 / 3, 1].map((share) => percent(share))).toEqual(['0%', '40%', '33.3%', '100%']);
  expect([0.126, 0.004, 0.996].map((share) => percent(share, 0))).toEqual(['13%', '0.4%', '99.6%']);
  expect([1e-6, 1 - 1e-6].map((share) => percent(share))).toEqual(['0.0001%', '99.9999%']);
  expect([1e-9, 1 - 1e-9].map((share) => percent(share))).toEqual(['<0.0001%', '>99.9999%']);
});
