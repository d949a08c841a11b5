// Clustering and assigning, as scripts call them. `cluster-columns.ts` and `assigning.ts` add what the page needs.

import { clusterInputs, geometryBeside } from '../../engine/cluster-inputs.ts';
import { nearestCenters } from '../../methods/clusterings/centers.ts';
import type { Clustering, Clusters, Cut } from '../../methods/clusterings/clustering.ts';
import { clusteringOf } from '../../methods/clusterings/index.ts';
import { takeMeasure, type Measure } from '../../methods/measure.ts';
import { allRows } from '../../model/arrays.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { refuseUnknownOptions, resolveParameters, seed as seedParameter } from '../../model/parameters.ts';
import type { Options, ParameterValues } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { wholeNumber } from '../options.ts';
import { checkedRows } from '../rows.ts';
import { takeScore, type Score } from '../score.ts';

export interface ClusterRequest {
  readonly method: Clustering;
  readonly values: ParameterValues;
  readonly measure: Measure;
  readonly cut: Cut;
  readonly score?: Score;
}

function among(names: readonly string[], options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
}

function checkedCut(space: Space, cut: Options): Cut {
  const { k, radius } = cut;
  if (k !== undefined && radius !== undefined) throw new Error('Give the option "k" or "radius", but not both.');
  if (k !== undefined && wholeNumber('The option "k"', k) > space.size)
    throw new Error(`${countOf(Number(k), 'cluster')} cannot be made of ${countIn(space, space.size)}.`);
  if (radius !== undefined && !(Number.isFinite(radius) && Number(radius) >= 0))
    throw new Error(`The option "radius" must be a number of 0 or more, not ${JSON.stringify(radius)}.`);
  return cut;
}

/** Checks the options of a clustering and fills in its defaults. */
export function clusterRequest(space: Space, options: Options): ClusterRequest {
  const [measure, { method: id, seed, ...given }] = takeMeasure(options, space);
  const method = clusteringOf(id);
  const { label, parameters, cutsBy = [], ranks, limit = Infinity } = method;
  const known = [...Object.keys(parameters), ...cutsBy, ...(ranks ? ['score', 'best'] : [])];
  refuseUnknownOptions(given, known);
  const [score, rest] = takeScore(space, given);
  const seeded = { ...rest, ...resolveParameters({ seed: seedParameter }, { seed }) };
  const values = resolveParameters(parameters, among(Object.keys(parameters), seeded));
  if (space.size > limit) {
    throw new Error(
      `${label} clustering takes at most ${countIn(space, limit)}, not ${formatCount(space.size)}. Choose another method, or cluster a subset.`,
    );
  }
  return { method, values, measure, score, cut: checkedCut(space, among(cutsBy, rest)) };
}

export async function clusterRows(space: Space, options: Options, task: Task): Promise<Clusters> {
  const request = clusterRequest(space, options);
  // A scan is remembered, and a script may change what it is given.
  const { scan, ...clusters } = await request.method.run(
    await clusterInputs(space, request, task),
    request.values,
    task,
  );
  return scan ? { ...clusters, scan: structuredClone(scan) } : clusters;
}

/** For each molecule of `other`, the nearest of the rows `centers` of `space`, as an index into them. */
export async function assignRows(space: Space, other: Space, options: Options, task: Task) {
  const [measure, given] = takeMeasure(options, space);
  refuseUnknownOptions(given, ['centers', 'seed']);
  if (typeof given.centers !== 'object') throw new Error('The option "centers" must be an array of rows.');
  const centers = checkedRows(given.centers as ArrayLike<unknown>, space.size);
  if (new Set(centers).size < centers.length) throw new Error('The option "centers" names a row twice.');
  return assignToNearest(space, other, measure, centers, task);
}

export async function assignToNearest(space: Space, other: Space, measure: Measure, centers: Uint32Array, task: Task) {
  if (other.size === 0) return { labels: allRows(0), distances: new Float64Array(0) };
  if (centers.length === 0) throw new Error(`There are no centres to assign the ${contentsOf(other).many} to.`);
  const rows = allRows(other.size).map((row) => space.size + row);
  return nearestCenters(await geometryBeside(space, other, measure, task), rows, centers, task);
}
