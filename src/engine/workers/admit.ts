import { cleanUp } from '../../chem/clean-up.ts';
import { smilesWithStereoGroups } from '../../chem/notations.ts';
import { mapOutcome } from '../../chem/reactions/components.ts';
import { readReaction } from '../../chem/reactions/reading.ts';
import { MorganReader } from '../../chem/smiles/morgan-bits.ts';
import type { Outcome, Toolkit } from '../../chem/toolkit.ts';
import { looksLikeReaction } from '../../formats/delimited/smiles-syntax.ts';
import { DEFAULT_FEATURES, featurizerOf } from '../../methods/features/index.ts';
import { isRxnBlock } from '../../model/reactions/reaction.ts';
import { isForReactions, type CleanUp, type Notation } from '../../model/records.ts';
import { expiring } from '../expiry.ts';

/** A molecule in the notation that it came in, and as SMILES. */
export interface Form {
  readonly structure: string;
  readonly smiles: string;
}

export interface Admitted {
  /** Of the cleaned molecule. */
  readonly bits: Uint16Array;
  /** Absent if the record was a SMILES, which is kept as it was written. */
  readonly smiles?: string;
  /** Absent unless clean-up changed the molecule. */
  readonly cleaned?: Form;
}

const featurizer = featurizerOf(DEFAULT_FEATURES.kind);
const morganReader = new MorganReader({
  radius: Number(DEFAULT_FEATURES.values.radius),
  bits: featurizer.width(DEFAULT_FEATURES.values),
});

/** Milliseconds without a batch after which a load counts as over, and what was learned from it is let go. */
const KEPT_FOR = 3000;
const keepPrecedents = expiring(KEPT_FOR, () => morganReader.precedents.forget());

function describe(toolkit: Toolkit, structure: string, withSmiles: boolean): Outcome<Admitted> {
  if (!withSmiles) return mapOutcome(morganReader.read(toolkit, structure), (bits) => ({ bits }));
  return toolkit.withMolecule(structure, { stereo: true }, (molecule) => ({
    bits: featurizer.run(molecule, DEFAULT_FEATURES.values, toolkit).bits,
    smiles: smilesWithStereoGroups(molecule),
  }));
}

function admitOne(toolkit: Toolkit, structure: string, withSmiles: boolean, options?: CleanUp): Outcome<Admitted> {
  if (isRxnBlock(structure) || looksLikeReaction(structure)) {
    return { reason: 'This is a reaction, where a molecule is expected.' };
  }
  const original = describe(toolkit, structure, withSmiles);
  if (!options || 'reason' in original) return original;
  const cleaning = cleanUp(toolkit, structure, options);
  if ('reason' in cleaning) return cleaning;
  if (cleaning.value === structure) return original;
  const cleaned = describe(toolkit, cleaning.value, withSmiles);
  if ('reason' in cleaned) return { reason: `Clean-up failed. ${cleaned.reason}` };
  const { bits, smiles = cleaning.value } = cleaned.value;
  return { value: { bits, smiles: original.value.smiles, cleaned: { structure: cleaning.value, smiles } } };
}

/** Puts each structure to `read` in a notation that RDKit knows, and says whether its SMILES has to be written. */
export async function inAnyNotation<T>(
  structures: string[],
  notation: Notation,
  read: (structure: string, withSmiles: boolean) => Outcome<T>,
): Promise<Outcome<T>[]> {
  if (notation !== 'idcode') return structures.map((structure) => read(structure, notation === 'molblock'));
  const { smilesOfIdcode } = await import('../../chem/idcode.ts');
  return structures.map((idcode) => {
    const smiles = idcode === '' ? { value: '' } : smilesOfIdcode(idcode);
    return 'reason' in smiles ? smiles : read(smiles.value, true);
  });
}

/** All the chemistry of a load, for one batch of records. */
export async function admit(
  toolkit: Toolkit,
  structures: string[],
  notation: Notation,
  options?: CleanUp,
): Promise<Outcome<Admitted>[]> {
  if (isForReactions(notation)) {
    const bits = new Uint16Array();
    return structures.map((text) => mapOutcome(readReaction(toolkit, text), (smiles) => ({ bits, smiles })));
  }
  keepPrecedents();
  return inAnyNotation(structures, notation, (structure, withSmiles) =>
    admitOne(toolkit, structure, withSmiles, options),
  );
}
