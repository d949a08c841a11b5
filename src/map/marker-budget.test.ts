import { expect, test } from 'vitest';
import { MarkerBudget } from './marker-budget.ts';

/** The budget after panning for a while on a computer that takes this long for a thousand markers. */
function settledBudget(millisecondsPerThousand) {
  const budget = new MarkerBudget();
  for (let frame = 0, time = 0; frame < 200; frame++) {
    budget.record((time += Math.max(16, (millisecondsPerThousand * budget.markers) / 1000)), budget.markers);
  }
  return budget.markers;
}

test('settles where frames are quick enough', () => {
  expect([0.01, 2, 10].map(settledBudget)).toEqual([80_000, 20_000, 5000]);
});
