// Which atoms of a PDB model are the molecules to load.

import type { Doubt } from './format.ts';
import { components } from './graph.ts';
import { contactsAmong, isHydrogen, type Connections, type PdbAtom } from './pdb-records.ts';

export interface Ligand {
  readonly atoms: readonly PdbAtom[];
  /** Its first residue, if it was taken from a complex. */
  readonly residue?: string;
  readonly isCovalent?: boolean;
}

const WATER = /^(HOH|DOD|WAT|H2O|SOL|TIP|T3P|SPC)$/;
const MONOMER =
  /^(ALA|ARG|AS[NPH]|CY[SXM]|GL[NUYH]|HI[SDEP]|HS[DEP]|ILE|LEU|LY[SN]|MET|PHE|PRO|SER|THR|TRP|TYR|VAL|D?[ACGTU])$/;
/** A chain up to this long can be a ligand itself. */
const LONGEST_PEPTIDE = 30;

const COMPLEX =
  'The file holds a protein or nucleic acid. Only its ligands were read, with any buffer molecules, ' +
  'but without water, single ions and modified residues.';

function byResidue(atoms: readonly PdbAtom[]): Map<string, PdbAtom[]> {
  const residues = new Map<string, PdbAtom[]>();
  for (const atom of atoms) {
    const residue = residues.get(atom.residue);
    if (residue) residue.push(atom);
    else residues.set(atom.residue, [atom]);
  }
  return residues;
}

/** As selenomethionine or a methylated base, which are HETATM though part of the chain. */
function hasBackbone(residue: readonly PdbAtom[]): boolean {
  const has = (names: string[]) => names.every((name) => residue.some((atom) => atom.name === name));
  return has(['N', 'CA', 'C']) || has(['P', "O5'", "O3'"]) || /^(ACE|NME|NH2)$/.test(residue[0].residueName);
}

const isPolymer = ({ isHetero, residueName }: PdbAtom) => !isHetero && MONOMER.test(residueName);

function ligandsOfComplex(atoms: readonly PdbAtom[]): Ligand[] {
  const contacts = contactsAmong(atoms.filter((atom) => !isHydrogen(atom)));
  const residues = byResidue(atoms.filter((atom) => !isPolymer(atom)));
  const touched = new Map(
    Array.from(residues, ([name, residue]) => [name, residue.filter((atom) => !isHydrogen(atom)).flatMap(contacts)]),
  );
  const touchesPolymer = (name: string) => touched.get(name)?.some(isPolymer) ?? false;
  const atomsOf = (name: string) => residues.get(name) ?? [];
  return components(residues.keys(), (name) => touched.get(name)?.map(({ residue }) => residue) ?? [])
    .filter((names) => !(names.some(touchesPolymer) && names.every((name) => hasBackbone(atomsOf(name)))))
    .map((names) => ({ atoms: names.flatMap(atomsOf), residue: names[0], isCovalent: names.some(touchesPolymer) }))
    .filter((ligand) => ligand.atoms.filter((atom) => !isHydrogen(atom)).length > 1);
}

/** Everything but water if the model is a small molecule. If it is a complex, its ligands, of which there may be none. */
export function ligandsOf(model: readonly PdbAtom[], connections: Connections, warn: Doubt): Ligand[] {
  const atoms = model.filter(({ residueName }) => !WATER.test(residueName));
  if (atoms.length === 0) return [{ atoms: model }];
  const chain = atoms.filter(isPolymer);
  const ligands = chain.length > 0 ? ligandsOfComplex(atoms) : [];
  // Programs that write a peptide as a molecule give its bonds. A binding site that was cut from a protein has none.
  const isSite =
    chain.filter(({ serial }) => !connections.has(serial)).length > chain.length / 2 &&
    ligands.some(({ isCovalent }) => !isCovalent);
  if (isSite || byResidue(chain).size > LONGEST_PEPTIDE) {
    warn(COMPLEX);
    return ligands;
  }
  if (atoms.length < model.length) warn('Water molecules were left out.');
  return [{ atoms }];
}
