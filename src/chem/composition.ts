// What can be counted on a molecule's graph. The values are RDKit's, at a fraction of the cost of asking it for all.

import { ELEMENTS } from '../model/elements.ts';
import { massOf } from './elements.ts';
import { totalHydrogens } from './fingerprints/neighbors.ts';
import { ringBonds, type Atom, type Graph } from './graph.ts';
import type { Toolkit } from './toolkit.ts';

function sum<T>(items: readonly T[], valueOf: (item: T, index: number) => number | boolean): number {
  return items.reduce((total, item, index) => total + Number(valueOf(item, index)), 0);
}

const isNitrogenOrOxygen = ({ z }: Atom) => z === 7 || z === 8;

/** Carbon, hydrogen, the rest by alphabet, and the net charge. An isotope counts as its element. */
function formulaOf({ atoms }: Graph): string {
  const counts = new Map([['H', sum(atoms, ({ hydrogens }) => hydrogens)]]);
  for (const { z } of atoms) counts.set(ELEMENTS[z], (counts.get(ELEMENTS[z]) ?? 0) + 1);
  const times = (text: string, count = 0) => (count > 1 ? text + count : text.repeat(count));
  const order = new Set(['C', 'H', ...[...counts.keys()].sort()]);
  const charge = sum(atoms, (atom) => atom.charge);
  const elements = [...order].map((symbol) => times(symbol, counts.get(symbol)));
  return elements.join('') + times(charge < 0 ? '-' : '+', Math.abs(charge));
}

export function weightOf(toolkit: Toolkit, { atoms }: Graph): number {
  const hydrogen = massOf(toolkit, { z: 1, isotope: 0 });
  // In RDKit's order, so that the last digit agrees too.
  return atoms.reduce((total, atom) => total + massOf(toolkit, atom) + atom.hydrogens * hydrogen, 0);
}

function atomCounts(graph: Graph) {
  const { atoms } = graph;
  const carbons = atoms.filter(({ z }) => z === 6);
  return {
    numatoms: sum(atoms, ({ hydrogens }) => 1 + hydrogens),
    numheavyatoms: sum(atoms, ({ z }) => z > 1),
    numheteroatoms: sum(atoms, ({ z }) => z !== 1 && z !== 6),
    hba: sum(atoms, isNitrogenOrOxygen),
    hbd: sum(atoms, (atom, index) => isNitrogenOrOxygen(atom) && totalHydrogens(graph, index)),
    fractioncsp3: sum(carbons, (atom) => atom.bonds.length + atom.hydrogens === 4) / (carbons.length || 1),
    formalcharge: sum(atoms, ({ charge }) => charge),
  };
}

function ringCounts(graph: Graph) {
  const rings = graph.rings.map((ring) => {
    const bonds = ringBonds(graph, ring).map((bond) => graph.bonds[bond]);
    return {
      aromatic: bonds.every(({ aromatic }) => aromatic),
      saturated: bonds.every(({ order, aromatic }) => order === 1 && !aromatic),
      hetero: ring.some((atom) => graph.atoms[atom].z !== 6),
    };
  });
  return {
    numrings: rings.length,
    numheterocycles: sum(rings, ({ hetero }) => hetero),
    numaromaticrings: sum(rings, ({ aromatic }) => aromatic),
    numaromaticheterocycles: sum(rings, ({ aromatic, hetero }) => aromatic && hetero),
    numaromaticcarbocycles: sum(rings, ({ aromatic, hetero }) => aromatic && !hetero),
    numaliphaticrings: sum(rings, ({ aromatic }) => !aromatic),
    numaliphaticheterocycles: sum(rings, ({ aromatic, hetero }) => !aromatic && hetero),
    numaliphaticcarbocycles: sum(rings, ({ aromatic, hetero }) => !aromatic && !hetero),
    numsaturatedrings: sum(rings, ({ saturated }) => saturated),
    numsaturatedheterocycles: sum(rings, ({ saturated, hetero }) => saturated && hetero),
    numsaturatedcarbocycles: sum(rings, ({ saturated, hetero }) => saturated && !hetero),
  };
}

export function compositionOf(toolkit: Toolkit, graph: Graph) {
  return {
    formula: formulaOf(graph),
    amw: weightOf(toolkit, graph),
    ...atomCounts(graph),
    ...ringCounts(graph),
  };
}
