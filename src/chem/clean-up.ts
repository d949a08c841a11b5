// The rules of RDKit's LargestFragmentChooser and Uncharger, which its WASM build lacks. That build cannot edit a
// molecule either, so charges are changed in its text, which is parsed again. Its JSON would lose double-bond stereo.

import type { CleanUp } from '../model/records.ts';
import { isMolblock } from './notations.ts';
import type { Molecule, Outcome, Toolkit } from './toolkit.ts';

/** A property is left out where it has its default: carbon, and otherwise 0. */
interface JsonAtom {
  z?: number;
  chg?: number;
  impHs?: number;
}

interface Json {
  molecules: [{ atoms: JsonAtom[]; bonds?: { atoms: [number, number]; bo?: number }[] }];
}

interface Atom {
  readonly index: number;
  readonly element: number;
  charge: number;
  hydrogens: number;
  readonly bonds: { readonly to: Atom; readonly order: number }[];
}

const [B, C, N, O, P, S] = [5, 6, 7, 8, 15, 16];
const HALOGENS = [9, 17, 35, 53];
/** The elements whose ions take or give a proton. Those of boron take or give a hydride. */
const NON_METALS = new Set([C, N, O, 14, P, S, 33, 34, 52, ...HALOGENS]);
const STEREO = { stereo: true };
const SMILES_ATOM = /\[[^\]]*]|Cl|Br|[A-Za-z*]/g;
const SMILES_CHARGE = /[+-]\d*(:\d+)?]/;
/** A property line, a V3000 attribute, or the charge column of a V2000 atom. */
const MOLBLOCK_CHARGE = /^M {2}CHG|CHG=|^.{30} [A-Za-z].{4} {2}[1-7]/m;

function atomsOf(molecule: Molecule): Atom[] {
  const { atoms, bonds = [] } = (JSON.parse(molecule.get_json()) as Json).molecules[0];
  const all = atoms.map(({ z = C, chg = 0, impHs = 0 }, index): Atom => ({
    index,
    element: z,
    charge: chg,
    hydrogens: impHs,
    bonds: [],
  }));
  for (const { atoms: ends, bo: order = 1 } of bonds) {
    all[ends[0]].bonds.push({ to: all[ends[1]], order });
    all[ends[1]].bonds.push({ to: all[ends[0]], order });
  }
  return all;
}

const neighbors = (atom: Atom) => atom.bonds.map(({ to }) => to);
const isChalcogen = ({ element }: Atom) => element === O || element === S;
const hasOxo = ({ bonds }: Atom) => bonds.some(({ to, order }) => order === 2 && isChalcogen(to));
const sumOfCharges = (atoms: readonly Atom[]) => atoms.reduce((sum, { charge }) => sum + charge, 0);

function isInTetrazole(atom: Atom): boolean {
  const closes = (path: Atom[]): boolean =>
    neighbors(path[path.length - 1]).some((next) =>
      path.length === 5
        ? next === atom && path.filter(({ element }) => element === N).length === 4
        : !path.includes(next) && closes([...path, next]),
    );
  return atom.element === N && closes([atom]);
}

/** Carboxylates, sulfonates, their sulfur analogues and tetrazolides: the last anions to take a proton. */
function isAcidAnion(atom: Atom): boolean {
  const isAcidCenter = (center: Atom) => [C, S].includes(center.element) && hasOxo(center);
  return isChalcogen(atom) ? neighbors(atom).some(isAcidCenter) : isInTetrazole(atom);
}

/** The anions around a cation that it does not balance: one in nitrate or perchlorate, none in a nitro group. */
function spareAnions(center: Atom): Atom[] {
  const isOxoacid = [N, P].includes(center.element) ? hasOxo(center) : HALOGENS.includes(center.element);
  if (!isOxoacid) return [];
  return neighbors(center)
    .filter((atom) => atom.charge === -1 && isChalcogen(atom))
    .slice(center.charge);
}

/** Changes charges and hydrogens in place. `rank` settles which of several like ions keeps its charge. */
function neutralize(atoms: readonly Atom[], rank: (atom: Atom) => number): void {
  // RDKit's patterns see only a single negative charge as a cation's partner.
  const opposites = (atom: Atom) =>
    neighbors(atom).filter(({ charge }) => (atom.charge > 0 ? charge === -1 : charge > 0)).length;
  const ions = atoms.filter(({ charge }) => charge !== 0).sort((a, b) => rank(a) - rank(b));
  const cations = ions.filter((atom) => atom.charge > 0);
  const protonated = cations.filter(
    (atom) => atom.hydrogens > 0 && opposites(atom) !== 1 && (atom.element === B || NON_METALS.has(atom.element)),
  );
  const permanent = cations.filter((atom) => atom.hydrogens === 0 && opposites(atom) === 0);
  const free = ions.filter((atom) => atom.charge === -1 && opposites(atom) === 0);
  const anions = [...free.filter((atom) => !isAcidAnion(atom)), ...free.filter(isAcidAnion)];
  anions.push(...cations.flatMap(spareAnions));

  const surplus = Math.max(0, anions.length - sumOfCharges(permanent));
  const canChange = (atom: Atom) =>
    atom.element === B ? atom.hydrogens > 0 : NON_METALS.has(atom.element) && atom.bonds.length < 4;
  for (const atom of anions.filter(canChange).slice(0, surplus)) {
    atom.charge++;
    atom.hydrogens += atom.element === B ? -1 : 1;
  }

  let netCharge = sumOfCharges(ions);
  for (const atom of protonated) {
    for (; netCharge > 0 && atom.charge > 0 && atom.hydrogens > 0; netCharge--) {
      atom.charge--;
      atom.hydrogens += atom.element === C || atom.element === B ? 1 : -1;
    }
  }
}

/** The atoms that neutralising changes, as they are afterwards, by their indices. */
function neutralizedAtoms(molecule: Molecule): Map<number, Atom> {
  const atoms = atomsOf(molecule);
  const charges = atoms.map(({ charge }) => charge);
  let order: number[] | undefined;
  neutralize(atoms, ({ index }) => (order ??= canonicalOrder(molecule)).indexOf(index));
  return new Map(atoms.filter(({ index, charge }) => charge !== charges[index]).map((atom) => [atom.index, atom]));
}

/** A charged atom is always in brackets. One that gains or loses a hydrogen loses its stereo. */
function editSmiles(cxsmiles: string, changes: ReadonlyMap<number, Atom>): string {
  const [smiles, ...block] = cxsmiles.split(' ');
  let at = 0;
  const edited = smiles.replace(SMILES_ATOM, (token) => {
    const atom = changes.get(at++);
    if (!atom) return token;
    const state = `${atom.hydrogens > 0 ? `H${atom.hydrogens}` : ''}${atom.charge > 0 ? `+${atom.charge}` : ''}`;
    return token.replace(/^(\[\d*[A-Za-z][a-z]?)[^:\]]*/, `$1${state}`);
  });
  return [edited, ...block].join(' ');
}

/** The hydrogens of a molblock follow from its charges, unless a valence is stated. */
function editMolblock(molecule: Molecule, changes: ReadonlyMap<number, Atom>): string {
  const lines = molecule.get_v3Kmolblock().split('\n');
  const first = lines.indexOf('M  V30 BEGIN ATOM') + 1;
  for (const [index, { charge }] of changes) {
    lines[first + index] = `${lines[first + index].replace(/ (CHG|VAL)=\S+/g, '')} CHG=${charge}`;
  }
  return lines.join('\n');
}

/** The atoms as the canonical SMILES lists them, which does not depend on how the structure came. */
function canonicalOrder(molecule: Molecule): number[] {
  molecule.get_smiles();
  return (molecule.get_prop('_smilesAtomOutputOrder').match(/\d+/g) ?? []).map(Number);
}

const sizeOf = (fragment: Molecule) => atomsOf(fragment).reduce((sum, { hydrogens }) => sum + 1 + hydrogens, 0);
const massOf = (fragment: Molecule) => (JSON.parse(fragment.get_descriptors()) as { exactmw: number }).exactmw;

/** Most atoms, hydrogens included, then the greatest mass, then the first SMILES in the alphabet. */
function largestOf(fragments: readonly Molecule[]): Molecule {
  const sizes = fragments.map(sizeOf);
  const most = Math.max(...sizes);
  return fragments
    .filter((_, at) => sizes[at] === most)
    .reduce((best, next) => {
      const [bestSmiles, nextSmiles] = [best.get_smiles(), next.get_smiles()];
      if (bestSmiles === nextSmiles) return best;
      const gain = massOf(next) - massOf(best);
      return gain > 0 || (gain === 0 && nextSmiles < bestSmiles) ? next : best;
    });
}

/** Lends the largest fragment to `compute`, and frees all of them. */
function withLargestFragment<T>(molecule: Molecule, compute: (fragment: Molecule) => T): T {
  const { molList } = molecule.get_frags() as {
    molList: { size(): number; at(index: number): Molecule; delete(): void };
  };
  const fragments: Molecule[] = [];
  try {
    for (let at = 0; at < molList.size(); at++) fragments.push(molList.at(at));
    return compute(fragments.length > 1 ? largestOf(fragments) : molecule);
  } finally {
    for (const fragment of fragments) fragment.delete();
    molList.delete();
  }
}

function writeLike(original: string, molecule: Molecule): string {
  if (isMolblock(original)) return molecule.get_molblock().replace(/.*/, () => original.split('\n', 1)[0]);
  return original.includes('|') ? molecule.get_cxsmiles() : molecule.get_smiles();
}

/**
 * The cleaned structure in the notation that it came in, or the same string if there is nothing to clean. A structure
 * whose text shows that is not parsed, so a value does not mean that it is valid.
 */
export function cleanUp(toolkit: Toolkit, structure: string, options: CleanUp): Outcome<string> {
  const isBlock = isMolblock(structure);
  const maySplit = options.largestFragment && (isBlock || structure.includes('.'));
  const mayNeutralize = options.neutralize && (isBlock ? MOLBLOCK_CHARGE : SMILES_CHARGE).test(structure);
  if (!maySplit && !mayNeutralize) return { value: structure };

  const parse = (text: string, compute: (molecule: Molecule) => Outcome<string>): Outcome<string> => {
    const outcome = toolkit.withMolecule(text, STEREO, compute);
    return 'value' in outcome ? outcome.value : outcome;
  };
  const write = (molecule: Molecule) => ({ value: writeLike(structure, molecule) });

  return parse(structure, (whole) => {
    const finish = (kept: Molecule): Outcome<string> => {
      const changes = mayNeutralize ? neutralizedAtoms(kept) : undefined;
      if (!changes?.size) return kept === whole ? { value: structure } : write(kept);
      if (isBlock) return parse(editMolblock(kept, changes), write);
      // Only when it is parsed again are the atoms numbered as this text lists them.
      const smiles = kept.get_cxsmiles();
      return parse(smiles, (listed) => parse(editSmiles(smiles, neutralizedAtoms(listed)), write));
    };
    return maySplit ? withLargestFragment(whole, finish) : finish(whole);
  });
}
