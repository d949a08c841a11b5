// The questions that need the distance of every pair. They are cut into tiles.

import { batchesOf } from '../../model/arrays.ts';
import { takeVectors, type Compared } from '../../model/features/vectors.ts';
import type { NeighborGraph } from '../../model/results.ts';
import { breathe } from '../../model/task.ts';
import { emptyGraph } from '../neighbors/exact-search.ts';
import { inLanes } from '../neighbors/lanes.ts';
import { progressOf, shareOf, type Job } from './crew.ts';
import type { Question } from './tiles.ts';

const TILE_TARGETS = 2048;
const TILE_PAIRS = 2 ** 21;

/** Takes the answers for the queries from place `first` on, about `count` targets from place `firstTarget` on. */
type Collector = (answers: Float64Array, first: number, firstTarget: number, count: number) => void;

/** A query meets its targets in their order and in parts of a fixed size, so a sum cannot depend on the cores. */
async function eachTile(job: Job, question: Question, queries: Uint32Array, targets: Uint32Array, collect: Collector) {
  const { vectors, crew, task, shardSize } = job;
  const width = Math.min(TILE_TARGETS, shardSize, targets.length);
  if (width === 0) return;
  const parts: Compared[] = [];
  for (const rows of batchesOf(targets, width)) {
    await breathe(task.signal);
    parts.push(takeVectors(vectors, rows));
  }
  const height = Math.min(shareOf(job, queries.length, 2), Math.floor(TILE_PAIRS / width));
  const shares = batchesOf(queries, height);
  const advance = progressOf(job, shares.length * parts.length);
  await inLanes([...shares.entries()], 2 * crew.cores, async ([i, rows]) => {
    await breathe(task.signal);
    const own = takeVectors(vectors, rows);
    for (const [j, part] of parts.entries()) {
      const asked =
        'weights' in question ? { ...question, weights: question.weights.slice(j * width, (j + 1) * width) } : question;
      const answers = await crew.answerTile({ question: asked, queries: own, targets: part });
      collect(answers, i * height, j * width, Math.min(width, targets.length - j * width));
      advance();
    }
  });
}

export async function distanceMatrix(job: Job, queries: Uint32Array, targets: Uint32Array): Promise<Float64Array> {
  const matrix = new Float64Array(queries.length * targets.length);
  await eachTile(job, { ask: 'distances' }, queries, targets, (answers, first, firstTarget, count) => {
    for (let i = 0; i * count < answers.length; i++) {
      matrix.set(answers.subarray(i * count, (i + 1) * count), (first + i) * targets.length + firstTarget);
    }
  });
  return matrix;
}

/** For a question whose answers add up over the targets. */
export async function totals(job: Job, question: Question, queries: Uint32Array, targets: Uint32Array) {
  const sums = new Float64Array(queries.length);
  await eachTile(job, question, queries, targets, (answers, first) => {
    for (let i = 0; i < answers.length; i++) sums[first + i] += answers[i];
  });
  return sums;
}

export async function largestBetween(job: Job, queries: Uint32Array, targets: Uint32Array): Promise<number> {
  let largest = 0;
  await eachTile(job, { ask: 'largest' }, queries, targets, (answers) => {
    largest = answers.reduce((most, each) => Math.max(most, each), largest);
  });
  return largest;
}

/** The targets must ascend. */
export async function nearestOfFew(job: Job, queries: Uint32Array, targets: Uint32Array): Promise<NeighborGraph> {
  const graph = emptyGraph(queries.length, 1);
  await eachTile(job, { ask: 'nearest' }, queries, targets, (answers, first, firstTarget) => {
    for (let i = 0; 2 * i < answers.length; i++) {
      if (answers[2 * i + 1] >= graph.distances[first + i]) continue;
      graph.rows[first + i] = targets[firstTarget + answers[2 * i]];
      graph.distances[first + i] = answers[2 * i + 1];
    }
  });
  return graph;
}
