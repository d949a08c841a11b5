import { expect, test } from 'vitest';
import { allRows } from '../../model/arrays.ts';
import { FULL_WEIGHT } from './fuzzy-graph.ts';
import { layOut } from './umap-layout.ts';

const [a, b] = [1.577, 0.895];

/** The plain twin of one step, along a line: the head starts at 0, and its tail and five negatives are at `other`. */
function plainStep(other, rate) {
  const clip = (value) => Math.max(-4, Math.min(4, value));
  const pull = rate * clip(((2 * a * b * other ** (2 * b - 2)) / (1 + a * other ** (2 * b))) * other);
  const apart = other - pull;
  const push = rate * clip(((2 * b) / ((0.001 + apart ** 2) * (1 + a * apart ** (2 * b)))) * apart);
  return { head: pull - 5 * push, tail: other - pull };
}

test.each([0.5, 1.5, 3, 10])("moves an edge of length %f within 1%% of UMAP's gradients", (length) => {
  // The last row only fixes the scale of the start.
  const size = 1000;
  const x = Float64Array.from(allRows(size), (row) => (row === 0 ? 0 : row === size - 1 ? 10 : length));
  const edge = { heads: Uint32Array.of(0), tails: Uint32Array.of(1), weights: Uint16Array.of(FULL_WEIGHT) };
  const moved = layOut(edge, { x, y: new Float64Array(size) }, { a, b, epochs: 2, seed: 1 });

  // The edge is first due in the second epoch, where the rate is a quarter. The start has 0.001 of noise.
  const { head, tail } = plainStep(length, 1 / 4);
  expect(Math.abs(moved.x[0] - head)).toBeLessThan(0.01 * Math.abs(head) + 0.001);
  expect(Math.abs(moved.x[1] - tail)).toBeLessThan(0.01 * (length - tail) + 0.001);
});
