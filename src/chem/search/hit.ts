// Turns a hit to lie as the query does, and finds the atoms to highlight.

import type { Query } from '../../model/search/search.ts';
import { graphOf, ringBonds } from '../graph.ts';
import type { Lender, Molecule, Toolkit } from '../toolkit.ts';
import { commonSubstructure } from './common-substructure.ts';
import { matchOf, type Match } from './verify.ts';

/** With more atoms, a common substructure can take the whole of its time limit, and pictures would queue behind it. */
const MOST_COMPARED_ATOMS = 60;

/** Whether the match takes in only part of a ring. Forcing that part into the query's shape would distort the ring. */
function cutsRing(molecule: Molecule, match: Match): boolean {
  const graph = graphOf(molecule);
  return graph.rings.some((ring) => {
    const matched = ringBonds(graph, ring).filter((bond) => match.bonds.includes(bond)).length;
    return matched > 1 && matched < ring.length;
  });
}

/** Whether holding part of the molecule in the query's shape has folded the rest over it. */
function hasClash(molecule: Molecule): boolean {
  const places = molecule.get_coords() as [number, number][];
  const apart = (a: number, b: number) => Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]);
  const { bonds } = graphOf(molecule);
  const least = (0.55 * bonds.reduce((sum, { atoms }) => sum + apart(...atoms), 0)) / bonds.length;
  return places.some((_, a) => places.some((_, b) => b < a && apart(a, b) < least));
}

/** A typed query lies along the width, as its picture does. A drawn one stays as it was drawn. */
export function layOut(query: Molecule): Molecule {
  if (query.has_coords() === 2) return query;
  query.set_new_coords();
  query.normalize_depiction(1);
  query.straighten_depiction(true);
  return query;
}

export function align(molecule: Molecule, query: Molecule, match: Match, referenceSmarts?: string): Match {
  layOut(query);
  const turn = (alignOnly: boolean) =>
    molecule.generate_aligned_coords(query, JSON.stringify({ acceptFailure: true, alignOnly, referenceSmarts }));
  let answer = cutsRing(molecule, match) ? undefined : turn(false);
  if (answer === undefined || hasClash(molecule)) {
    molecule.set_new_coords();
    answer = turn(true);
  }
  const used = JSON.parse(answer || '{}') as Partial<Match>;
  return { ...match, ...used };
}

function alignOnCommonPart(toolkit: Toolkit, molecule: Molecule, query: Molecule): Match | undefined {
  if (Math.max(molecule.get_num_atoms(), query.get_num_atoms()) > MOST_COMPARED_ATOMS) return undefined;
  const both: Lender = (add) => [query, molecule].forEach(add);
  const { smarts, bonds } = commonSubstructure(toolkit, both, { seconds: 1, share: 1, completeRings: true });
  const found = bonds > 1 && toolkit.withSmarts(smarts, (common) => matchOf(molecule, common, false));
  const match = found && 'value' in found ? found.value : undefined;
  return match && align(molecule, query, match, smarts);
}

/** Gives the molecule new coordinates, and returns what it shares with the query. */
export function alignHit(toolkit: Toolkit, molecule: Molecule, asked: Query, query: Molecule): Match | undefined {
  if (asked.kind === 'text') return undefined;
  if (asked.kind === 'similar' || asked.kind === 'superstructure') return alignOnCommonPart(toolkit, molecule, query);
  const match = matchOf(molecule, query, asked.chiral);
  if (!match || match.bonds.length === 0) return match;
  const aligned = align(molecule, query, match);
  // RDKit aligns on the first match whatever its stereochemistry.
  return asked.chiral ? match : aligned;
}
