// The pieces of work that a thread can be given.

import { gather, haveSameValues } from '../../model/arrays.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import type { Quantizer } from '../../model/library/quantizer.ts';
import { CenterTree, type Nearest } from './center-tree.ts';
import { codesOf, fitCentroids } from './centroids.ts';
import { distinctCodes } from './codes.ts';
import { subVectorsOf } from './sub-vectors.ts';
import { tablesOf, vote, type Tables, type Voters } from './tables.ts';

const wordsOf = ({ buffer, byteOffset, length }: Uint32Array | Float32Array) =>
  new Int32Array(buffer, byteOffset, length);

/** The thread's latest model. It is told by its content, which takes far less than building its tables and tree. */
let kept: { quantizer: Quantizer; tables: Tables; tree: CenterTree; centers?: Int32Array } | undefined;

function keptFor(quantizer: Quantizer) {
  const isSame = (other: Quantizer) =>
    other === quantizer ||
    (['bounds', 'centroids'] as const).every((key) => haveSameValues(wordsOf(other[key]), wordsOf(quantizer[key])));
  if (kept && isSame(kept.quantizer)) return kept;
  const tables = tablesOf(quantizer);
  return (kept = { quantizer, tables, tree: new CenterTree(tables) });
}

function treeOf(quantizer: Quantizer, centers: Uint8Array): CenterTree {
  const [model, words] = [keptFor(quantizer), new Int32Array(centers)];
  if (!model.centers || !haveSameValues(model.centers, words)) model.tree.plant(centers);
  model.centers = words;
  return model.tree;
}

export const quantizingRequests = {
  /** Of the positions `start .. end`. */
  fitCentroids(vectors: Vectors, start: number, end: number, seed: number): Float32Array {
    const [points] = subVectorsOf(vectors, Uint32Array.of(start, end));
    return fitCentroids(points, seed);
  },

  codesOf,
  distinctCodes,
  vote: (quantizer: Quantizer, voters: Voters): Uint8Array => vote(keptFor(quantizer).tables, voters),

  nearestCenters(
    quantizer: Quantizer,
    centers: Uint8Array,
    codes: Uint8Array,
    n: number,
    ceilings?: Float32Array,
  ): Nearest {
    const tree = treeOf(quantizer, centers);
    if (ceilings || n > 1) return tree.nearest(codes, n, ceilings);
    const distinct = distinctCodes(codes, quantizer.m);
    const { labels, distances } = tree.nearest(distinct.codes, 1);
    return { labels: gather(labels, distinct.kinds), distances: gather(distances, distinct.kinds) };
  },
};

export type QuantizingRequests = typeof quantizingRequests;
