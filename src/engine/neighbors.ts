import { approximateGraph } from '../kernels/neighbors/approximate-search.ts';
import { exactGraph, pairCost, type Search } from '../kernels/neighbors/exact-search.ts';
import { metricFor, type Measure } from '../methods/measure.ts';
import { comparisonOf } from '../methods/metrics/index.ts';
import { countIn } from '../model/contents.ts';
import { unknownName } from '../model/errors.ts';
import { MOST_MAPPED_EXACTLY } from '../model/limits.ts';
import type { NeighborGraph } from '../model/results.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { Cache } from './cache.ts';
import { computePool } from './pools.ts';
import { moved } from './transfer.ts';
import { comparedOf } from './vectors/compared.ts';
import { featuresKey } from './vectors/index.ts';
import { matrixOf } from './vectors/own.ts';

/** `auto` is exact unless that would take minutes. */
const SEARCHES = ['auto', 'exact', 'approximate'] as const;

export function searchOf(name: unknown): GraphRequest['search'] {
  const search = SEARCHES.find((each) => each === name);
  if (!search) throw unknownName('search', name, SEARCHES);
  return search;
}

export interface GraphRequest extends Measure {
  /** A molecule gets all the others if there are fewer. */
  readonly k: number;
  readonly search: (typeof SEARCHES)[number];
  /** For an approximate search. */
  readonly seed: number;
}

/** Each entry takes 24 bytes while the search runs. */
const MOST_ENTRIES = 50_000_000;
/** Seconds of one core, as estimated from the input alone, so that every computer makes the same choice. */
const LONGEST_EXACT = 120;

const graphCache = new Cache<NeighborGraph>(1);
const graphMeasures = new WeakMap<NeighborGraph, string>();

function measureKey(space: Space, { features, metric, metricValues }: Measure): string {
  return JSON.stringify([featuresKey(space, features), metric, metricValues]);
}

/** The cached graph, if it is by this measure and has at least `k` neighbours. */
export function graphAtHand(space: Space, measure: Measure, k: number): NeighborGraph | undefined {
  const graph = graphCache.latest(space.molecules);
  return graph && graph.k >= k && graphMeasures.get(graph) === measureKey(space, measure) ? graph : undefined;
}

/** The nearest neighbours of every molecule. */
export async function neighborGraph(space: Space, request: GraphRequest, task: Task): Promise<NeighborGraph> {
  const graph = await searchedGraph(space, request, task);
  graphMeasures.set(graph, measureKey(space, request));
  return graph;
}

async function searchedGraph(space: Space, request: GraphRequest, task: Task): Promise<NeighborGraph> {
  const { size } = space;
  const k = Math.max(0, Math.min(request.k, size - 1));
  if (size * k > MOST_ENTRIES) {
    const most = Math.floor(MOST_ENTRIES / size);
    throw new Error(
      `${k} neighbours of each of ${countIn(space, size)} would not fit in memory. Ask for ${most} or fewer.`,
    );
  }
  const matrix = matrixOf([space], request);
  if (matrix) {
    const { lookedUpGraph } = await import('../kernels/geometry/look-up.ts');
    const key = [featuresKey(space, request.features), k];
    return graphCache.get(space.molecules, key, () => lookedUpGraph(matrix, k, task));
  }
  const vectors = await comparedOf([space], request.features, task);
  const metric = metricFor(request, vectors.kind);
  const comparison = comparisonOf(metric, vectors.width);
  const isSlow =
    vectors.kind === 'bit'
      ? size > MOST_MAPPED_EXACTLY
      : (size ** 2 / 2) * pairCost(vectors, comparison) > LONGEST_EXACT;
  const approximate = request.search === 'auto' ? isSlow : request.search === 'approximate';

  const search: Search = {
    vectors,
    comparison,
    k,
    cores: computePool.size,
    run: (shards) => computePool.run((remote) => remote.searchShards(moved(shards), metric), { signal: task.signal }),
  };
  const key = [featuresKey(space, request.features), metric, k, approximate && request.seed];
  return graphCache.get(space.molecules, key, () =>
    approximate ? approximateGraph(search, request.seed, task) : exactGraph(search, task),
  );
}
