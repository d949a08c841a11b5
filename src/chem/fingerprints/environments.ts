// The circular environments of Morgan's algorithm, numbered as RDKit numbers them.
//
// This runs once for each molecule of a load, so it works in flat arrays that one call hands on to the next.

import { withCapacity } from '../../model/arrays.ts';
import { mix } from './hash.ts';

/** All that Morgan's algorithm sees of a molecule. */
export interface BareGraph {
  /** The number that each atom starts with. */
  readonly ids: readonly number[];
  /** The two atoms of each bond in turn. */
  readonly ends: readonly number[];
  /** A number for each bond's type. */
  readonly labels: readonly number[];
  /** A label for each stereocentre. Once its neighbours differ, that is part of its id at every larger radius. */
  readonly centres?: ReadonlyMap<number, number>;
}

// An environment is a row of these words. The set of bonds that it covers comes last, and takes as many as it needs.
const ID = 0;
const COUNTS = 1;
const CHIRAL = 2;
/** The row before it in its bucket. */
const NEXT = 3;
const BONDS = 4;

let rows = new Uint32Array(0);
/** The last row with each hash of its bonds. */
const buckets = new Uint32Array(256);
/** A list of bond ends for each atom, and for each end the next in its list. 0 ends a list, so all count from 1. */
let [firstEnds, nextEnds] = [new Uint32Array(0), new Uint32Array(0)];
let [branchLabels, branchIds] = [new Uint32Array(0), new Uint32Array(0)];

/** Writes an atom's environment one bond further out. `inner` and `outer` are where the two radii's rows start. */
function grow(graph: BareGraph, atom: number, radius: number, inner: number, outer: number, width: number): void {
  const { ends, labels, centres } = graph;
  const [own, row] = [inner + atom * width, outer + atom * width];
  let degree = 0;
  for (let end = firstEnds[atom]; end !== 0; end = nextEnds[end]) {
    const bond = (end - 1) >> 1;
    const neighbor = inner + ends[(end - 1) ^ 1] * width;
    for (let word = BONDS; word < width; word++) rows[row + word] |= rows[neighbor + word];
    rows[row + BONDS + (bond >> 5)] |= 1 << bond;

    const [label, id] = [labels[bond], rows[neighbor + ID]];
    let place = degree++;
    for (; place > 0 && (branchLabels[place - 1] - label || branchIds[place - 1] - id) > 0; place--) {
      branchLabels[place] = branchLabels[place - 1];
      branchIds[place] = branchIds[place - 1];
    }
    branchLabels[place] = label;
    branchIds[place] = id;
  }

  let id = mix(radius, rows[own + ID]);
  let differ = true;
  for (let i = 0; i < degree; i++) {
    id = mix(id, mix(mix(0, branchLabels[i]), branchIds[i]));
    differ &&= branchLabels[i] === 1 && (i === 0 || branchIds[i] !== branchIds[i - 1]);
  }
  const centre = centres?.get(atom);
  const isChiral = centre !== undefined && (differ || rows[own + CHIRAL] === 1);
  rows[row + ID] = isChiral ? mix(id, centre) : id;
  rows[row + CHIRAL] = Number(isChiral);
  rows[row + COUNTS] = 1;
}

/** The earlier row that counts and covers the same bonds, or 0. Lists this row for those that come later. */
function rivalOf(row: number, width: number): number {
  let hash = 0;
  for (let word = BONDS; word < width; word++) hash = Math.imul(hash ^ rows[row + word], 0x9e3779b1);
  rows[row + NEXT] = buckets[hash >>> 24];
  buckets[hash >>> 24] = row;
  for (let other = rows[row + NEXT]; other !== 0; other = rows[other + NEXT]) {
    let word = BONDS;
    while (word < width && rows[other + word] === rows[row + word]) word++;
    if (word === width && rows[other + COUNTS] === 1) return other;
  }
  return 0;
}

/** Calls `found` with the position of each environment up to a radius, in a fingerprint of a given length. */
export function forEachEnvironment(
  graph: BareGraph,
  radius: number,
  length: number,
  found: (position: number) => void,
): void {
  const { ids, ends, labels } = graph;
  const width = BONDS + Math.ceil(labels.length / 32);
  const layer = ids.length * width;
  rows = withCapacity(rows, (radius + 1) * layer).fill(0, 0, (radius + 1) * layer);
  firstEnds = withCapacity(firstEnds, ids.length).fill(0, 0, ids.length);
  buckets.fill(0);
  nextEnds = withCapacity(nextEnds, ends.length + 1);
  branchLabels = withCapacity(branchLabels, labels.length);
  branchIds = withCapacity(branchIds, labels.length);
  for (let end = 1; end <= ends.length; end++) {
    nextEnds[end] = firstEnds[ends[end - 1]];
    firstEnds[ends[end - 1]] = end;
  }

  for (let atom = 0; atom < ids.length; atom++) {
    rows[atom * width + ID] = ids[atom];
    rows[atom * width + COUNTS] = 1;
  }
  for (let step = 0; step < radius; step++) {
    const [inner, outer] = [step * layer, (step + 1) * layer];
    for (let atom = 0; atom < ids.length; atom++) {
      const [own, row] = [inner + atom * width, outer + atom * width];
      for (let word = BONDS; word < width; word++) rows[row + word] = rows[own + word];
      // An atom that has stopped growing keeps its bonds, and has the id 0 to its neighbours.
      if (rows[own + COUNTS] === 0 || firstEnds[atom] === 0) continue;
      grow(graph, atom, step, inner, outer, width);
      // Of the environments that cover the same bonds, the one with the least radius and id counts. The others stop.
      const rival = rivalOf(row, width);
      if (rival !== 0) rows[(rival >= outer && rows[row + ID] < rows[rival + ID] ? rival : row) + COUNTS] = 0;
    }
  }
  for (let row = 0; row < (radius + 1) * layer; row += width)
    if (rows[row + COUNTS] === 1) found(rows[row + ID] % length);
}
