import { findMethod } from '../../model/parameters.ts';
import { numeric, textual, type Descriptor } from './descriptor.ts';
import { builtIn, composition, flatMurcko, genericMurcko, inchis, murcko } from './passes.ts';

export type { Descriptor } from './descriptor.ts';

const properties = [
  numeric(composition, 'amw', 'Molecular weight', 'Average mass in g/mol, salts and solvents included.'),
  numeric(builtIn, 'exactmw', 'Exact mass', 'Monoisotopic mass in daltons.'),
  numeric(builtIn, 'logp', 'cLogP', 'Octanol–water partition, as estimated by Wildman and Crippen.'),
  numeric(builtIn, 'tpsa', 'TPSA', 'Topological polar surface area of N and O, in Å².'),
  numeric(composition, 'hba', 'H-bond acceptors', 'Lipinski’s count: every N and O.'),
  numeric(composition, 'hbd', 'H-bond donors', 'Lipinski’s count: every hydrogen on N or O.'),
  numeric(builtIn, 'numhba', 'H-bond acceptors (strict)', 'RDKit’s count, which leaves out the likes of amide N.'),
  numeric(builtIn, 'numhbd', 'H-bond donors (strict)', 'RDKit’s count of donor atoms, so NH₂ is one.'),
  numeric(composition, 'fractioncsp3', 'Fraction sp3', 'The share of carbons that have four neighbours.'),
  numeric(
    builtIn,
    'ro5violations',
    'Rule-of-five violations',
    'How many of: weight over 500, cLogP over 5, over 5 donors, over 10 acceptors.',
  ),
  numeric(builtIn, 'mr', 'Molar refractivity', 'As estimated by Wildman and Crippen, in cm³/mol.'),
  numeric(builtIn, 'labuteasa', 'Labute surface area', 'An estimate of the accessible surface, in Å².'),
];

const atomsAndBonds = [
  numeric(composition, 'numatoms', 'Atoms', 'All atoms, hydrogens included.'),
  numeric(composition, 'numheavyatoms', 'Heavy atoms', 'Atoms other than hydrogen.'),
  numeric(composition, 'numheteroatoms', 'Heteroatoms', 'Atoms other than carbon and hydrogen.'),
  numeric(composition, 'formalcharge', 'Formal charge', 'The sum of the charges, as drawn.'),
  numeric(builtIn, 'numrotatablebonds', 'Rotatable bonds', 'RDKit’s strict count, without amide and ester bonds.'),
  numeric(builtIn, 'numamidebonds', 'Amide bonds', 'Bonds from a carbonyl carbon to nitrogen.'),
  numeric(builtIn, 'numstereocenters', 'Stereocentres', 'Tetrahedral centres, whether specified or not.'),
  numeric(builtIn, 'numunspecifiedstereocenters', 'Unspecified stereocentres', 'Those drawn without a hand.'),
];

const RING_KINDS = [
  ['aromatic', 'Aromatic', 'in which every bond is aromatic'],
  ['aliphatic', 'Aliphatic', 'with a bond that is not aromatic'],
  ['saturated', 'Saturated', 'with only single bonds'],
] as const;
const RING_MEMBERS = [
  ['rings', 'Rings'],
  ['heterocycles', 'Heterocycles'],
  ['carbocycles', 'All-carbon rings'],
] as const;

const rings = [
  numeric(composition, 'numrings', 'Rings', 'The smallest rings, so naphthalene has two.'),
  numeric(composition, 'numheterocycles', 'Heterocycles', 'Rings with an atom other than carbon.'),
  ...RING_KINDS.flatMap(([kind, adjective, condition]) =>
    RING_MEMBERS.map(([members, noun]) =>
      numeric(composition, `num${kind}${members}`, `${adjective} ${members}`, `${noun} ${condition}.`),
    ),
  ),
  numeric(builtIn, 'numspiroatoms', 'Spiro atoms', 'Atoms that are all that two rings share.'),
  numeric(builtIn, 'numbridgeheadatoms', 'Bridgehead atoms', 'Where rings that share two bonds or more part.'),
];

const identifiers = [
  textual(composition, 'formula', 'Formula', 'The molecular formula, with the net charge.'),
  textual(inchis, 'inchi', 'InChI', 'The standard IUPAC identifier.'),
  textual(inchis, 'inchikey', 'InChIKey', 'The InChI, hashed to 27 characters.'),
  textual(murcko, 'murckoscaffold', 'Murcko scaffold', 'The rings and their linkers, as SMILES.'),
  textual(flatMurcko, 'flatscaffold', 'Scaffold without stereo', 'One Murcko scaffold for all stereoisomers.'),
  textual(genericMurcko, 'genericscaffold', 'Generic scaffold', 'The scaffold as carbons and single bonds.'),
];

const CHI_ORDERS = [0, 1, 2, 3, 4] as const;
const over = (order: number) => ['atoms', 'bonds'][order] ?? `paths of ${order} bonds`;

const topology = [
  ...CHI_ORDERS.map((n) => numeric(builtIn, `chi${n}v`, `Chi${n}v`, `Valence connectivity over ${over(n)}.`)),
  ...CHI_ORDERS.map((n) => numeric(builtIn, `chi${n}n`, `Chi${n}n`, `As Chi${n}v, ignoring inner electrons.`)),
  ...([1, 2, 3] as const).map((n) =>
    numeric(builtIn, `kappa${n}`, `Kappa${n}`, `Hall and Kier’s shape index over ${over(n)}.`),
  ),
  numeric(builtIn, 'phi', 'Phi', 'Kier’s index of flexibility.'),
];

export const descriptorGroups = [
  { label: 'Properties', descriptors: properties },
  { label: 'Identifiers and scaffolds', descriptors: identifiers },
  { label: 'Atoms and bonds', descriptors: atomsAndBonds },
  { label: 'Rings', descriptors: rings },
  { label: 'Topological indices', descriptors: topology },
];

export const descriptors: readonly Descriptor[] = descriptorGroups.flatMap((group) => group.descriptors);

export function descriptorOf(id: unknown): Descriptor {
  return findMethod('descriptor', descriptors, id);
}
