// A tree as SVG paths. Across, a row is one unit wide; up, the unit is the tree's own height.

import { groupsOf, placesBySize } from '../../model/groups.ts';
import { cutTree, type Tree } from '../../model/tree.ts';

export interface Bracket {
  readonly path: string;
  /** Any one of the rows below it. */
  readonly row: number;
}

/** One for each merge. */
export function bracketsOf({ size, left, right, heights }: Tree): Bracket[] {
  const widths = new Uint32Array(2 * size - 1).fill(1);
  heights.forEach((_, merge) => (widths[size + merge] = widths[left[merge]] + widths[right[merge]]));
  const starts = new Uint32Array(widths.length);
  for (let merge = size - 2; merge >= 0; merge--) {
    starts[left[merge]] = starts[size + merge];
    starts[right[merge]] = starts[size + merge] + widths[left[merge]];
  }
  const nodes = Array.from({ length: size }, (_, row) => ({ x: starts[row] + 0.5, y: 0, row }));
  return Array.from(heights, (y, merge) => {
    const [a, b] = [nodes[left[merge]], nodes[right[merge]]];
    nodes.push({ x: (a.x + b.x) / 2, y, row: a.row });
    return { path: `M${a.x} ${a.y}V${y}H${b.x}V${b.y}`, row: a.row };
  });
}

/** For each merge below a cut, its cluster's place by size, which decides the cluster's name and colour. */
export function placesBelow(tree: Tree, brackets: readonly Bracket[], count: number): number[] {
  const labels = cutTree(tree, count);
  const places = placesBySize(groupsOf(labels, count));
  return brackets.slice(0, tree.size - count).map(({ row }) => places[labels[row]]);
}

/** Every different way to cut by height, lowest first, each at a height with as few digits as will do. */
export function cutsOf({ size, heights }: Tree): { height: number; count: number }[] {
  const floors = [0, ...heights];
  return floors.flatMap((floor, merged) => {
    const ceiling = floors[merged + 1] ?? 1.02 * floor;
    if (floor === floors[merged + 1]) return [];
    const middle = (floor + ceiling) / 2;
    const shortened = Array.from({ length: 15 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
    return [{ height: shortened.find((each) => each >= floor && each < ceiling) ?? floor, count: size - merged }];
  });
}
