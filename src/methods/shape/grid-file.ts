// A grid as OpenDX text, the form in which APBS writes its maps and molecular viewers read them.

import type { gridOf } from './boxes.ts';

const VALUES_A_LINE = 3;
/** More would hold up the page. */
const MOST_POINTS = 2_000_000;

export function openDx({ offset, counts, spacing, values }: ReturnType<typeof gridOf>): string {
  if (values.length > MOST_POINTS)
    throw new Error(
      `A grid of ${counts.join(' × ')} points is too large for a file. Choose a wider spacing, or a smaller box.`,
    );
  const [across, up, deep] = counts;
  // The file runs fastest along z, and the grid along x.
  const valueAt = (i: number) => {
    const [x, y, z] = [Math.floor(i / (up * deep)), Math.floor(i / deep) % up, i % deep];
    return values[x + across * (y + up * z)];
  };
  const data = values.map((_, i) => valueAt(i));
  const lines = Array.from({ length: Math.ceil(data.length / VALUES_A_LINE) }, (_, line) =>
    data.subarray(line * VALUES_A_LINE, (line + 1) * VALUES_A_LINE).join(' '),
  );
  return [
    `object 1 class gridpositions counts ${counts.join(' ')}`,
    `origin ${offset.map((each) => each.toFixed(4)).join(' ')}`,
    `delta ${spacing} 0 0`,
    `delta 0 ${spacing} 0`,
    `delta 0 0 ${spacing}`,
    `object 2 class gridconnections counts ${counts.join(' ')}`,
    `object 3 class array type double rank 0 items ${data.length} data follows`,
    ...lines,
    'attribute "dep" string "positions"',
    'object "occupancy" class field',
    'component "positions" value 1',
    'component "connections" value 2',
    'component "data" value 3',
    '',
  ].join('\n');
}
