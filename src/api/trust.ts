// How far a map can be trusted, for the page and for scripts.

import { geometryOf } from '../engine/geometry.ts';
import { graphAtHand, neighborGraph } from '../engine/neighbors.ts';
import { secondsAPair } from '../engine/search-cost.ts';
import { meanOfTrials } from '../methods/comparing/estimate.ts';
import { projectionOf } from '../methods/projections/index.ts';
import { keptShares, neighborsOfSome } from '../methods/trust.ts';
import { allRows, sumOf } from '../model/arrays.ts';
import { contentsOf } from '../model/contents.ts';
import { TRUST_NEIGHBORS } from '../model/maps/trust.ts';
import { seed, type Options } from '../model/parameters.ts';
import { shuffled } from '../model/random.ts';
import type { NeighborGraph } from '../model/results.ts';
import { lastOwnStep, withResult, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { featuresFault, mapFor, nearestTo, type SpaceMap } from './operations.ts';

/** Of every molecule. */
export interface WholeTrust {
  readonly share: number;
  readonly values: Float64Array;
  /** How many neighbours each molecule has. */
  readonly k: number;
  /** How many molecules have `k` or more others at no distance. Which of those count as true neighbours is arbitrary. */
  readonly copied: number;
  /** That of the search, if it was approximate. All else is then an estimate. */
  readonly recall?: number;
}

interface SampledTrust {
  readonly share: number;
  readonly sample: number;
  /** Half of a 95% interval. */
  readonly error: number;
}

export type Trust = WholeTrust | SampledTrust;

const SAMPLE = 1000;
/** Seconds of one core that may be spent unasked. */
const UNNOTICED = 0.2;

async function trustOn(map: SpaceMap, graph: NeighborGraph, task: Task): Promise<WholeTrust> {
  const { size, distances, recall } = graph;
  const [rows, k] = [allRows(size), Math.min(TRUST_NEIGHBORS, graph.k)];
  const values = await keptShares(map, graph, rows, k, task);
  const copied = rows.reduce((count, row) => count + Number(distances[row * graph.k + k - 1] === 0), 0);
  return { share: sumOf(values) / size, values, k, copied, ...(recall !== undefined && { recall }) };
}

/** With the map's own kind of search, whatever that takes. */
export async function wholeTrust(space: Space, map: SpaceMap, task: Task): Promise<WholeTrust> {
  const { request } = map;
  if (space.size < 2) throw new Error(`Trust needs at least two ${contentsOf(space).many}.`);
  const fault = featuresFault(space, request.features);
  if (fault) throw new Error(`The features of the map cannot be had. ${fault}`);
  const known = graphAtHand(space, request, TRUST_NEIGHBORS);
  if (known && known.recall === undefined) return trustOn(map, known, task);
  const wanted = { ...request, k: TRUST_NEIGHBORS, seed: Number(request.values.seed ?? seed.default) };
  return trustOn(map, await neighborGraph(space, wanted, task), task);
}

/** The best that can be had at next to no cost, if anything. */
export async function quickTrust(space: Space, map: SpaceMap, task: Task): Promise<Trust | undefined> {
  const known = graphAtHand(space, map.request, TRUST_NEIGHBORS);
  if (known) return trustOn(map, known, task);
  const secondsEach = space.size * (await secondsAPair(space, map.request, task));
  if ((space.size / 2) * secondsEach <= UNNOTICED) return wholeTrust(space, map, task);
  if (SAMPLE * secondsEach > UNNOTICED) return undefined;

  const rows = shuffled(allRows(space.size), seed.default).slice(0, SAMPLE);
  const graph = await neighborsOfSome(await geometryOf([space], map.request, task), rows, TRUST_NEIGHBORS, task);
  const { value, error } = meanOfTrials([...(await keptShares(map, graph, rows, TRUST_NEIGHBORS, task))]);
  return { share: value, error, sample: rows.length };
}

/** Nearest first. None if they cannot be had at once. */
export async function trueNeighbors(space: Space, { request }: SpaceMap, row: number, task: Task): Promise<number[]> {
  const known = graphAtHand(space, request, TRUST_NEIGHBORS);
  if (known && known.recall === undefined)
    return [...known.rows.subarray(row * known.k, row * known.k + TRUST_NEIGHBORS)];
  if (space.size * (await secondsAPair(space, request, task)) > UNNOTICED) return [];
  return (await nearestTo(space, request, row, TRUST_NEIGHBORS, task)).neighbors.map((neighbor) => neighbor.row);
}

/** A script's `trust`. */
export async function trustOfMap(space: Space, options: Options, task: Task): Promise<WholeTrust> {
  return wholeTrust(space, await mapFor(space, options, task), task);
}

/** The space with the trust of its map as a column. Whole percentages lose nothing of a count out of 15. */
export function withTrust(space: Space, { request }: SpaceMap, { share, values, k, recall }: WholeTrust): Space {
  const { label } = projectionOf(request.method, request.metric);
  const isExact = recall === undefined;
  const summary = `${isExact ? 'Measured' : 'Estimated'} the trust of the ${label} map`;
  const parameters = { map: lastOwnStep(space, 'project')?.columns?.[0], k, share, ...(!isExact && { recall }) };
  return withResult(space, { operation: 'trust', summary, parameters }, [
    {
      kind: 'number',
      name: `${label} trust, ${isExact ? '' : 'estimated '}%`,
      values: values.map((value) => Math.round(100 * value)),
    },
  ]);
}
