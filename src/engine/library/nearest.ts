import { resolveFeatures } from '../../methods/features/index.ts';
import { defaultMeasure } from '../../methods/measure.ts';
import { allRows, gather } from '../../model/arrays.ts';
import type { NumberColumn } from '../../model/column.ts';
import { demand } from '../../model/contents.ts';
import { CLUSTER_ID, type Library, type NearestClusters } from '../../model/library/library.ts';
import type { LibraryModel } from '../../model/library/quantizer.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { formatCount } from '../../model/wording.ts';
import { geometryOf } from '../geometry.ts';
import { loadSmiles } from '../loading/load.ts';
import { encode, nearestCenters } from '../quantizing.ts';
import { vectorsOf } from '../vectors/index.ts';
import { topSpace } from './spaces.ts';

const MOST_ENTRIES = 20_000_000;

const topSpaces = new WeakMap<Library['clusters'], Space>();

async function spaceOfQuery(smiles: string, task: Task): Promise<Space> {
  const space = await loadSmiles('Query', { smiles: [smiles], columns: [] }, 0, task);
  if (space.size === 0) throw new Error(`The query is not a valid SMILES. ${space.report.rejected[0].reason}`);
  return space;
}

/** A share of a larger input may leave some of its model's clusters empty, and those are passed over. */
async function byModel({ clusters }: Library, model: LibraryModel, queries: Space, n: number, task: Task) {
  const { quantizer, centers, features } = model;
  const { m } = quantizer;
  const filled = new Uint8Array(clusters.ids.length * m);
  clusters.ids.forEach((id, place) => filled.set(centers.subarray(id * m, (id + 1) * m), place * m));
  const codes = await encode(quantizer, await vectorsOf(queries, resolveFeatures({ kind: features }), task), task);
  const { labels, distances } = await nearestCenters(quantizer, filled, codes, n, task);
  const ids = gather(clusters.ids, labels);
  return {
    by: 'model' as const,
    n: Math.min(n, clusters.ids.length),
    ids,
    distances: new Float64Array(distances).map(Math.sqrt),
  };
}

async function byRepresentatives(library: Library, queries: Space, n: number, task: Task) {
  const top = topSpaces.get(library.clusters) ?? (await topSpace(library, 0, task));
  topSpaces.set(library.clusters, top);
  const geometry = await geometryOf([top, queries], defaultMeasure(), task);
  const from = allRows(queries.size).map((row) => top.size + row);
  const { k, rows, distances } = await geometry.nearest(from, allRows(top.size), n, task);
  const { values } = columnOf(top, CLUSTER_ID) as NumberColumn;
  return { by: 'representatives' as const, n: k, ids: gather(values, rows), distances };
}

/** For a SMILES, or for each molecule of a space. */
export async function nearestClusters(
  library: Library,
  query: string | Space,
  n: number,
  task: Task,
): Promise<NearestClusters> {
  const queries = typeof query === 'string' ? await spaceOfQuery(query, task) : query;
  demand(queries, 'describe');
  if (queries.size * Math.min(n, library.clusters.ids.length) > MOST_ENTRIES) {
    const most = formatCount(Math.floor(MOST_ENTRIES / queries.size));
    throw new Error(`So many clusters for each molecule would not fit in memory. Ask for ${most} or fewer.`);
  }
  return library.model
    ? byModel(library, library.model, queries, n, task)
    : byRepresentatives(library, queries, n, task);
}
