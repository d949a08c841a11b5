// All the chemistry of a streamed library: one parse of each record.

import { weightOf } from '../../chem/composition.ts';
import { aromaticGraphOf } from '../../chem/fingerprints/aromatic-graph.ts';
import { morganBits } from '../../chem/fingerprints/built-in.ts';
import { AT, mqnCounts } from '../../chem/fingerprints/mqn.ts';
import { totalHydrogens } from '../../chem/fingerprints/neighbors.ts';
import type { Graph } from '../../chem/graph.ts';
import { smilesWithStereoGroups } from '../../chem/notations.ts';
import type { Outcome, Toolkit } from '../../chem/toolkit.ts';
import { AVERAGED, packProfile, type Profiled } from '../../model/library/profiles.ts';
import { FEATURE_WIDTHS, type LibraryModel } from '../../model/library/quantizer.ts';
import type { Notation } from '../../model/records.ts';
import { inAnyNotation } from './admit.ts';

const MORGAN = { radius: 2, bits: FEATURE_WIDTHS.morgan, chirality: false };

/** In the order and the units of `AVERAGED`. */
function propertiesOf(toolkit: Toolkit, graph: Graph, mqn: number[]): number[] {
  let [donors, acceptors] = [0, 0];
  graph.atoms.forEach(({ z }, atom) => {
    if (z !== 7 && z !== 8) return;
    donors += totalHydrogens(graph, atom);
    acceptors++;
  });
  const weight = Math.round(weightOf(toolkit, graph) * AVERAGED[0].scale);
  return [weight, mqn[AT.heavyAtoms], graph.rings.length, mqn[AT.rotatableBonds], donors, acceptors];
}

/** RDKit first does its part for the whole batch. Taking turns with it would push both out of the processor's caches. */
export async function profile(
  toolkit: Toolkit,
  structures: string[],
  notation: Notation,
  features: LibraryModel['features'],
): Promise<Outcome<Profiled>[]> {
  const parsed = await inAnyNotation(structures, notation, (structure, withSmiles) =>
    toolkit.withMolecule(structure, { stereo: withSmiles }, (molecule) => ({
      graph: aromaticGraphOf(molecule),
      bits: features === 'morgan' ? morganBits(molecule, MORGAN) : undefined,
      smiles: withSmiles ? smilesWithStereoGroups(molecule) : undefined,
    })),
  );
  return parsed.map((outcome) => {
    if ('reason' in outcome) return outcome;
    const { graph, bits, smiles } = outcome.value;
    const mqn = mqnCounts(graph);
    const packed = packProfile(propertiesOf(toolkit, graph, mqn).concat(bits ? Array.from(bits) : mqn));
    return { value: smiles === undefined ? { profile: packed } : { profile: packed, smiles } };
  });
}
