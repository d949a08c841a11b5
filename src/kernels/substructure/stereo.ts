import type { Pattern } from '../../model/search/pattern.ts';
import { BOND_TYPES, type AtomType, type GraphBlock } from '../../model/search/typed-graph.ts';

/** `places` holds the matched atom for each atom of the query, counted from `base`, the molecule's first. */
export type StereoCheck = (block: GraphBlock, base: number, places: Int32Array) => boolean;

function linksOf({ firstLink, links }: GraphBlock, atom: number): number[] {
  return Array.from(links.subarray(firstLink[atom], firstLink[atom + 1]));
}

function isEven(permutation: readonly number[]): boolean {
  return permutation.reduce((sum, a, i) => sum + permutation.slice(i).filter((b) => b < a).length, 0) % 2 === 0;
}

/** One check for each centre and each double bond whose arrangement the query gives. */
export function stereoChecks({ atoms, bonds }: Pattern, types: readonly AtomType[]): StereoCheck[] {
  const checks: StereoCheck[] = [];
  atoms.forEach(({ chirality }, centre) => {
    if (!chirality) return;
    const around = bonds.flatMap(({ atoms: [a, b] }) => (a === centre ? [b] : b === centre ? [a] : []));
    // With fewer neighbours there is no sense of rotation, and any stereocentre matches.
    if (around.length < 3) return;
    checks.push((block, base, places) => {
      const atom = base + places[centre];
      const neighbors = linksOf(block, atom).map((link) => link >> 4);
      const order = around.map((each) => neighbors.indexOf(places[each]));
      // The neighbour that the query leaves out counts as its last.
      order.push(...[...neighbors.keys()].filter((place) => !order.includes(place)));
      return isEven(order) === (types[block.atoms[atom]].chirality === chirality);
    });
  });

  for (const { atoms: ends, stereo } of bonds) {
    if (!stereo) continue;
    checks.push((block, base, places) => {
      const links = ends.map((end) => linksOf(block, base + places[end]));
      const { order, cis } = BOND_TYPES[(links[0].find((link) => link >> 4 === places[ends[1]]) ?? 0) & 15];
      if (order !== 2) return true;
      const isFirst = [0, 1].map((side) => {
        const first = links[side].find((link) => link >> 4 !== places[ends[1 - side]]) ?? 0;
        return first >> 4 === places[stereo.atoms[side]];
      });
      return cis !== undefined && (cis === stereo.cis) === (isFirst[0] === isFirst[1]);
    });
  }
  return checks;
}
