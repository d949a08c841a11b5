import { LIMITS } from '../model/limits.ts';
import { formatCount } from '../model/wording.ts';
import { isMolblock } from './notations.ts';

const SMILES_ATOM = /\[[^[\]]*\]|Cl|Br|[A-Za-z*]/g;
const SMILES_HYDROGEN = /^\[\d*H(?![a-z])/;
/** An atom line of V2000, and then of V3000. */
const MOLBLOCK_ATOM = /^(?: *-?\d+\.\d{1,4}){3} +(\S+)|^M {2}V30 +\d+ +([A-Za-z*]\S*)/gm;

function heavyAtoms(structure: string): number {
  if (isMolblock(structure)) {
    return [...structure.matchAll(MOLBLOCK_ATOM)].filter(([, old, current]) => !/^[HDT]$/.test(old ?? current)).length;
  }
  return (structure.trim().split(/\s/, 1)[0].match(SMILES_ATOM) ?? []).filter((atom) => !SMILES_HYDROGEN.test(atom))
    .length;
}

/** Why a structure is too large, if it is. Counted from the text, since RDKit could take minutes to say. */
export function sizeFault(structure: string): string | undefined {
  if (structure.length <= LIMITS.heavyAtoms) return undefined;
  if (structure.length > LIMITS.recordBytes)
    return `The structure is over the limit of ${LIMITS.recordBytes / 1e6} MB.`;
  const count = heavyAtoms(structure);
  if (count <= LIMITS.heavyAtoms) return undefined;
  return `The structure has ${formatCount(count)} heavy atoms, and the limit is ${formatCount(LIMITS.heavyAtoms)}.`;
}
