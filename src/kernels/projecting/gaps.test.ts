import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withNarrowGaps } from './gaps.ts';

test('narrows the wide gaps between sorted values, and keeps all others', () => {
  const property = fc.property(fc.array(fc.integer({ min: -2000, max: 2000 }), { maxLength: 30 }), (whole) => {
    const x = Float64Array.from(whole, (value) => value / 100).toSorted();
    const moved = withNarrowGaps({ x, y: x.toReversed() }, 2);
    expect(moved.y).toEqual(moved.x.toReversed());
    for (let i = 1; i < x.length; i++) {
      const [before, after] = [x[i] - x[i - 1], moved.x[i] - moved.x[i - 1]];
      expect(after).toBeGreaterThanOrEqual(Math.min(before, 2) - 1e-9);
      expect(after).toBeLessThanOrEqual(Math.min(before, 2.5) + 1e-9);
    }
  });
  fc.assert(property, { seed: 1 });
});
