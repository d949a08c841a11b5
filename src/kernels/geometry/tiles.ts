// A tile is some queries against some targets, with the distance of every pair worked out. It is one request.

import { vectorCount, type BitVectors, type RealVectors, type Vectors } from '../../model/vectors.ts';
import { sharedBits } from '../bit-table.ts';
import { sizesOf, type Comparison } from '../comparison.ts';
import { valueSums } from '../value-columns.ts';

/** What to say of each query. */
export type Question =
  | { readonly ask: 'distances' | 'sum' }
  /** The place of the first of the nearest targets, and its distance. */
  | { readonly ask: 'nearest' }
  | { readonly ask: 'count'; readonly radius: number };

export interface Tile {
  readonly question: Question;
  readonly queries: Vectors;
  readonly targets: Vectors;
}

/** Gives a function that writes one query's distances to all targets. */
function lineWriter({ queries, targets }: Tile, comparison: Comparison): (query: number, line: Float64Array) => void {
  const { distance, type } = comparison;
  if (queries.kind === 'real' && type === 'distance') {
    const sums = valueSums(queries, targets as RealVectors, comparison);
    return (query, line) => {
      for (let i = 0, at = query * line.length; i < line.length; i++) line[i] = distance(sums[at + i], 0, 0);
    };
  }
  const [own, others] = [sizesOf(queries, comparison), sizesOf(targets, comparison)];
  const { shared, stride } =
    queries.kind === 'bit'
      ? sharedBits(queries, targets as BitVectors)
      : { shared: valueSums(queries, targets as typeof queries, comparison), stride: others.length };
  return (query, line) => {
    const [size, at] = [own[query], query * stride];
    for (let i = 0; i < line.length; i++) line[i] = distance(size, others[i], shared[at + i]);
  };
}

function sumOf(line: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < line.length; i++) sum += line[i];
  return sum;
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

/** The answers of the queries, one after another. */
export function answerTile(tile: Tile, comparison: Comparison): Float64Array {
  const { question } = tile;
  const count = vectorCount(tile.queries);
  const line = new Float64Array(vectorCount(tile.targets));
  const write = lineWriter(tile, comparison);
  const answers = new Float64Array(count * { distances: line.length, nearest: 2, sum: 1, count: 1 }[question.ask]);
  for (let query = 0; query < count; query++) {
    write(query, line);
    if (question.ask === 'count') answers[query] = countUpTo(line, question.radius);
    else if (question.ask === 'sum') answers[query] = sumOf(line);
    else if (question.ask === 'distances') answers.set(line, query * line.length);
    else answers[2 * query + 1] = line[(answers[2 * query] = placeOfLeast(line))];
  }
  return answers;
}
