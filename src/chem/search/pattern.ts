// Turns RDKit's own parse of a query into a `Pattern`, so that there is no second SMARTS parser to disagree with it.

import { ANYTHING, type Pattern, type PatternBond, type Test } from '../../model/search/pattern.ts';
import { AROMATIC, readGraph, type Atom, type Bond, type MoleculeJson } from '../graph.ts';
import { chiralityOf } from './typed-graph.ts';

/** A node of a query in RDKit's JSON. It is empty for a plain atom or bond. */
interface Node {
  readonly descr?: string;
  /** The class of the node. */
  readonly tag?: number;
  readonly val?: number;
  readonly negated?: boolean;
  readonly children?: readonly Node[];
  readonly subquery?: MoleculeJson;
}

type Queries = Partial<Record<'atomQueries' | 'bondQueries', readonly Node[]>>;
type Property = Extract<Test, { property: unknown }>['property'];

const TAGS = { and: 30, or: 31, equals: 33, anything: 40, ringCount: 41, recursive: 42 };
/** RDKit adds this to the atomic number of an aromatic atom. */
const AROMATIC_OFFSET = 1000;
const UNKNOWN: Test = { kind: 'unknown' };

const is = (property: Property, value: number): Test => ({ kind: 'is', property, value });
const has = (property: Property): Test => ({ kind: 'atLeast', property, value: 1 });
const all = (...of: Test[]): Test => ({ kind: 'and', of });

const COUNTS: Partial<Record<string, Property>> = {
  AtomAtomicNum: 'z',
  AtomIsAromatic: 'aromatic',
  AtomFormalCharge: 'charge',
  AtomIsotope: 'isotope',
  AtomImplicitHCount: 'implicitHydrogens',
  AtomHCount: 'hydrogens',
  AtomExplicitDegree: 'degree',
  AtomTotalDegree: 'totalDegree',
  AtomTotalValence: 'valence',
  AtomInNRings: 'rings',
  AtomMinRingSize: 'smallestRing',
  AtomRingBondCount: 'ringBonds',
  BondOrder: 'order',
  BondInRing: 'inRing',
};

const FLAGS: Partial<Record<string, Test>> = {
  AtomIsAliphatic: is('aromatic', 0),
  AtomHasImplicitH: has('implicitHydrogens'),
  AtomInRing: has('rings'),
  AtomHasRingBond: has('ringBonds'),
  SingleOrAromaticBond: { kind: 'or', of: [is('order', 1), is('order', AROMATIC)] },
};

function testOf(node: Node, chiral: boolean): Test {
  const { descr = '', tag, val = NaN, negated, children = [], subquery } = node;
  if (negated) return { kind: 'not', of: testOf({ ...node, negated: false }, chiral) };
  if (tag === TAGS.anything) return ANYTHING;
  if (tag === TAGS.and || tag === TAGS.or)
    return { kind: tag === TAGS.and ? 'and' : 'or', of: children.map((child) => testOf(child, chiral)) };
  if (tag === TAGS.recursive && subquery) return { kind: 'around', pattern: patternOf(subquery, chiral) };

  const property = COUNTS[descr];
  if (tag === TAGS.ringCount && property) return val < 0 ? has(property) : is(property, val);
  if (tag !== TAGS.equals) return UNKNOWN;
  if (descr === 'AtomType') return all(is('z', val % AROMATIC_OFFSET), is('aromatic', Number(val >= AROMATIC_OFFSET)));
  return property ? is(property, val) : (val === 1 && FLAGS[descr]) || UNKNOWN;
}

/** As in RDKit, a plain atom asks for its charge and isotope only if it has one, and never for its hydrogens. */
function plainAtom({ z, charge, isotope, radicals }: Atom): Test {
  if (z === 0) return all(is('z', 0), UNKNOWN);
  return all(
    is('z', z),
    charge === 0 ? ANYTHING : is('charge', charge),
    isotope === 0 ? ANYTHING : is('isotope', isotope),
    radicals === 0 ? ANYTHING : UNKNOWN,
  );
}

function plainBond({ order, aromatic }: Bond): Test {
  if (order < 1 || order > (aromatic ? 2 : 3)) return UNKNOWN;
  return is('order', aromatic ? AROMATIC : order);
}

function stereoOf({ order, stereo, stereoAtoms }: Bond): Partial<PatternBond> {
  if (order !== 2 || (stereo !== 'cis' && stereo !== 'trans')) return {};
  return stereoAtoms ? { stereo: { atoms: stereoAtoms, cis: stereo === 'cis' } } : { test: UNKNOWN };
}

export function patternOf(json: MoleculeJson, chiral: boolean): Pattern {
  const { atoms, bonds } = readGraph(json);
  const queries = json.extensions.find(({ name }) => name === 'rdkitQueries') as Queries | undefined;
  const asked = (node: Node | undefined) => (node?.descr === undefined ? undefined : testOf(node, chiral));
  return {
    atoms: atoms.map((atom, i) => {
      const test = asked(queries?.atomQueries?.[i]) ?? plainAtom(atom);
      const chirality = chiral ? chiralityOf(atom) : 0;
      return chirality === 0 ? { test } : { test: all(test, has('chirality')), chirality };
    }),
    bonds: bonds.map((bond, i) => ({
      atoms: bond.atoms,
      test: asked(queries?.bondQueries?.[i]) ?? plainBond(bond),
      ...(chiral && stereoOf(bond)),
    })),
  };
}
