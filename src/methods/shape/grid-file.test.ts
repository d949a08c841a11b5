import { expect, test } from 'vitest';
import { openDx } from './grid-file.ts';

test('a grid is written with z running fastest, three values a line', () => {
  // Each value spells the x, y and z of its point.
  const values = Uint8Array.from({ length: 2 * 2 * 4 }, (_, i) => 100 * (i % 2) + 10 * ((i >> 1) % 2) + (i >> 2));
  const lines = openDx({ offset: [-1.5, 0, 2.25], counts: [2, 2, 4], spacing: 0.5, values }).split('\n');
  expect(lines.slice(0, 3)).toEqual([
    'object 1 class gridpositions counts 2 2 4',
    'origin -1.5000 0.0000 2.2500',
    'delta 0.5 0 0',
  ]);
  expect(lines[6]).toContain('items 16 data follows');
  expect(lines.slice(7, 13)).toEqual(['0 1 2', '3 10 11', '12 13 100', '101 102 103', '110 111 112', '113']);
});

test('a grid that would hold up the page is refused', () => {
  const grid = { offset: [0, 0, 0], counts: [200, 200, 100] as const, spacing: 0.1, values: new Uint8Array(4e6) };
  expect(() => openDx(grid)).toThrow('200 × 200 × 100 points is too large');
});
