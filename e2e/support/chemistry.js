// Answers that owe nothing to the app's code: RDKit in Node, and plain loops.

import initRDKit from '@rdkit/rdkit';

let loading;

/** What RDKit says of each SMILES or molblock. `bits` is the set of its default Morgan fingerprint. */
export async function describeAll(structures) {
  const rdkit = await (loading ??= initRDKit());
  return structures.map((structure) => {
    const molecule = rdkit.get_mol(structure, JSON.stringify({ removeHs: true }));
    const fingerprint = molecule.get_morgan_fp(JSON.stringify({ radius: 2, nBits: 2048 }));
    const described = {
      smiles: molecule.get_smiles(),
      weight: JSON.parse(molecule.get_descriptors()).amw,
      bits: new Set([...fingerprint.matchAll(/1/g)].map(({ index }) => index)),
    };
    molecule.delete();
    return described;
  });
}

export function tanimoto(one, other) {
  let shared = 0;
  for (const bit of one.bits) if (other.bits.has(bit)) shared++;
  return shared / (one.bits.size + other.bits.size - shared);
}

/** The greatest similarity of a molecule to any of the others. */
export const likenessTo = (others, molecule) => Math.max(...others.map((other) => tanimoto(molecule, other)));
