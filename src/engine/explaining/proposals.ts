// In a worker: the fragments and scaffolds that are worth counting, going by samples.

import { graphOf } from '../../chem/graph.ts';
import { flatScaffold, pieceSmiles } from '../../chem/scaffold.ts';
import { spansOf } from '../../chem/search/fragment.ts';
import { layOut } from '../../chem/search/hit.ts';
import { withQuery } from '../../chem/search/query.ts';
import type { Molecule, Toolkit } from '../../chem/toolkit.ts';
import { minePieces, type Samples, type Wanted } from '../../methods/explaining/mining.ts';
import { finderOf, outlineOf, weightOf, type Outline } from '../../methods/explaining/pieces.ts';
import { queryFor, type Fragment } from '../../model/maps/explanation.ts';
import { expiring } from '../expiry.ts';

/** With the shares of the samples that have it. */
export interface Proposal {
  readonly fragment: Fragment;
  readonly inside: number;
  readonly outside: number;
}

/** Samples overlap, so most molecules come up again. Each takes about 4 kB in every worker. */
const MOST_KEPT = 1500;
/** Milliseconds without a request after which they go. A worker is not told when a space is closed. */
const KEPT_FOR = 5000;
/** Characters. A polymer would take long, and no piece of it tells much. */
const LONGEST = 600;
/** See `weightOf`. */
const LEAST_SCAFFOLD = 8;
const NO_OUTLINE = outlineOf({ atoms: [], bonds: [], rings: [] });

const outlines = new Map<string, Outline>();
const keepOutlines = expiring(KEPT_FOR, () => outlines.clear());

function read<T>(toolkit: Toolkit, smiles: string, compute: (molecule: Molecule) => T): T | undefined {
  const outcome = smiles.length > LONGEST ? undefined : toolkit.withMolecule(smiles, { stereo: false }, compute);
  return outcome && 'value' in outcome ? outcome.value : undefined;
}

function outlinesOf(toolkit: Toolkit, sample: readonly string[]): Outline[] {
  keepOutlines();
  return sample.map((smiles) => {
    const outline = outlines.get(smiles) ?? read(toolkit, smiles, (each) => outlineOf(graphOf(each))) ?? NO_OUTLINE;
    outlines.delete(smiles);
    if (outlines.set(smiles, outline).size > MOST_KEPT) outlines.delete(outlines.keys().next().value ?? '');
    // A copy, since two rows with one structure count as two.
    return { ...outline };
  });
}

/** Nothing if the search would not read it as a plain molecule. */
function fragmentOf(toolkit: Toolkit, smiles: string): Fragment | undefined {
  const outcome = withQuery(toolkit, queryFor({ smiles }), (query, notation) => {
    if (notation !== 'SMILES') return undefined;
    const [height, width] = spansOf(layOut(query)).sort((a, b) => a - b);
    return { smiles, width, height };
  });
  return 'value' in outcome ? outcome.value : undefined;
}

export function proposeFragments(toolkit: Toolkit, samples: Samples<string>, wanted: Wanted): Proposal[] {
  const [inside, outside, nearby] = [samples.inside, samples.outside, samples.nearby].map((sample) =>
    outlinesOf(toolkit, sample),
  );
  const written = new Set<string>();
  return minePieces({ inside, outside, nearby }, wanted, ({ template, atoms, holders }, outsideCount) => {
    const smiles = read(toolkit, samples.inside[template], (whole) => pieceSmiles(toolkit, graphOf(whole), atoms));
    const fragment = smiles && !written.has(smiles) ? fragmentOf(toolkit, smiles) : undefined;
    if (!fragment) return undefined;
    written.add(fragment.smiles);
    return { fragment, inside: holders.length / inside.length, outside: outsideCount / outside.length };
  });
}

/** The commonest Bemis-Murcko scaffolds inside. One plain ring, such as benzene, says too little and is left out. */
export function proposeScaffolds(toolkit: Toolkit, samples: Samples<string>, most: number): Proposal[] {
  const counts = new Map<string, number>();
  for (const smiles of samples.inside) {
    const scaffold = read(toolkit, smiles, (molecule) => flatScaffold(toolkit, molecule));
    if (scaffold && !scaffold.includes('.')) counts.set(scaffold, (counts.get(scaffold) ?? 0) + 1);
  }
  const proposals: Proposal[] = [];
  for (const [smiles, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    if (count < 2 || proposals.length === most) break;
    const [outline] = outlinesOf(toolkit, [smiles]);
    const atoms = [...outline.elements.keys()];
    const fragment = weightOf(outline, atoms) >= LEAST_SCAFFOLD && fragmentOf(toolkit, smiles);
    if (!fragment) continue;
    const find = finderOf(outline, atoms);
    const shareOf = (sample: readonly string[]) =>
      outlinesOf(toolkit, sample).filter(find).length / (sample.length || 1);
    proposals.push({ fragment, inside: shareOf(samples.inside), outside: shareOf(samples.outside) });
  }
  return proposals;
}
