import { expose } from 'comlink';
import { depict, type DepictionOptions } from '../../chem/depiction.ts';
import { drawnMolblock, undrawnMolblock } from '../../chem/molblock.ts';
import { canonicalSmiles, isMolblock } from '../../chem/notations.ts';
import { depictPair } from '../../chem/pair/depiction.ts';
import { depictReaction } from '../../chem/reactions/depiction.ts';
import { stereoKeys } from '../../chem/search/verify.ts';
import { quantizingRequests } from '../../kernels/quantizing/requests.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import type { CleanUp, Notation } from '../../model/records.ts';
import { admit } from './admit.ts';
import { describing } from './describing.ts';
import { explaining } from './explaining.ts';
import { measuring } from './measuring.ts';
import { posing } from './posing.ts';
import { profile } from './profile.ts';
import { reacting } from './reacting.ts';
import { reactionRequests } from './reactions.ts';
import { highlightOf, searching } from './searching.ts';
import { seriesRequests } from './series.ts';
import { shaping } from './shaping.ts';
import { each, start, toolkit } from './rdkit.ts';

const worker = {
  start,
  ...measuring,
  ...describing,
  ...searching,
  ...explaining,
  ...reacting,
  ...shaping,
  ...posing,
  ...quantizingRequests,
  ...reactionRequests,
  ...seriesRequests,

  admit: (structures: string[], notation: Notation, cleanUp?: CleanUp) => admit(toolkit, structures, notation, cleanUp),
  profile: (structures: string[], notation: Notation, features: LibraryModel['features']) =>
    profile(toolkit, structures, notation, features),
  check: (structures: string[]) => each(structures, () => true, false),
  smiles: (structures: string[]) => each(structures, canonicalSmiles),
  stereoKeys: (structures: string[]) => each(structures, (molecule) => stereoKeys(toolkit, molecule)),
  /** A molblock stays as it came, with its coordinates and hydrogens. */
  molblocks: (structures: string[]) =>
    structures.map((structure) => (isMolblock(structure) ? { value: structure } : drawnMolblock(toolkit, structure))),
  undrawnMolblocks: (structures: string[]) => each(structures, undrawnMolblock),
  reactionPictures: (reactions: string[], options: DepictionOptions) =>
    reactions.map((reaction) => depictReaction(toolkit, reaction, options)),
  pairPictures(one: string, other: string, options: DepictionOptions) {
    const [outcome] = each([one], (first) => each([other], (second) => depictPair(toolkit, [first, second], options)));
    return 'value' in outcome ? outcome.value : [outcome];
  },
  pictures: (structures: string[], options: DepictionOptions) =>
    each(structures, (molecule) => depict(molecule, options, options.query && highlightOf(molecule, options.query))),
};

export type PoolWorker = typeof worker;
expose(worker);
