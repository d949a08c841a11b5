// A tile is some queries against some targets, with the distance of every pair worked out. It is one request.

import { sumOf } from '../../model/arrays.ts';
import { vectorCount, type BitVectors, type Compared } from '../../model/features/vectors.ts';
import { similarityAt } from '../../model/geometry.ts';
import type { Comparison, Lines } from '../comparison.ts';
import { bitLines, tanimotoSums } from '../neighbors/bit-table.ts';
import { valueLines } from '../neighbors/value-columns.ts';
import { shapeLines } from '../shape/overlap.ts';

/** What to say of each query. */
export type Question =
  | { readonly ask: 'distances' | 'sum' | 'largest' }
  /** The weighted sum of the similarities. There is a weight for each target. */
  | { readonly ask: 'similarity'; readonly weights: Float64Array; readonly scale: number }
  /** The place of the first of the nearest targets, and its distance. */
  | { readonly ask: 'nearest' }
  | { readonly ask: 'count'; readonly radius: number };

export interface Tile {
  readonly question: Question;
  readonly queries: Compared;
  readonly targets: Compared;
}

function similarityOf(line: Float64Array, weights: Float64Array, scale: number): number {
  let sum = 0;
  for (let i = 0; i < line.length; i++) sum += weights[i] * similarityAt(line[i], scale);
  return sum;
}

function largestOf(line: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < line.length; i++) if (line[i] > largest) largest = line[i];
  return largest;
}

function countUpTo(line: Float64Array, radius: number): number {
  let count = 0;
  for (let i = 0; i < line.length; i++) count += Number(line[i] <= radius);
  return count;
}

function placeOfLeast(line: Float64Array): number {
  let place = 0;
  for (let i = 1, least = line[0]; i < line.length; i++) if (line[i] < least) least = line[(place = i)];
  return place;
}

function linesOf(queries: Compared, targets: Compared, comparison: Comparison): Lines {
  if (queries.kind === 'bit') return bitLines(queries, targets as typeof queries, comparison);
  if (queries.kind === 'shape') return shapeLines(queries, targets as typeof queries, comparison);
  return valueLines(queries, targets as typeof queries, comparison);
}

/** The answers of the queries, one after another. */
export function answerTile({ question, queries, targets }: Tile, comparison: Comparison): Float64Array {
  if (question.ask === 'similarity' && question.scale === 1 && queries.kind === 'bit' && comparison.id === 'tanimoto')
    return tanimotoSums(queries, targets as BitVectors, question.weights);
  const count = vectorCount(queries);
  const lineOf = linesOf(queries, targets, comparison);
  const answers = new Float64Array(
    count * { distances: vectorCount(targets), nearest: 2, sum: 1, similarity: 1, largest: 1, count: 1 }[question.ask],
  );
  for (let query = 0; query < count; query++) {
    const line = lineOf(query);
    if (question.ask === 'count') answers[query] = countUpTo(line, question.radius);
    else if (question.ask === 'sum') answers[query] = sumOf(line);
    else if (question.ask === 'similarity') answers[query] = similarityOf(line, question.weights, question.scale);
    else if (question.ask === 'largest') answers[query] = largestOf(line);
    else if (question.ask === 'distances') answers.set(line, query * line.length);
    else answers[2 * query + 1] = line[(answers[2 * query] = placeOfLeast(line))];
  }
  return answers;
}
