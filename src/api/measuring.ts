// A script's calls for features, distances and neighbours.

import { neighborGraph, searchOf } from '../engine/neighbors.ts';
import { scannerOf } from '../engine/scan.ts';
import { comparedOf } from '../engine/vectors/compared.ts';
import { vectorsOf } from '../engine/vectors/index.ts';
import { resolveFeatures, type Features } from '../methods/features/index.ts';
import { defaultMeasure, takeMeasure } from '../methods/measure.ts';
import { countIn } from '../model/contents.ts';
import { denseRow } from '../model/features/vectors.ts';
import { resolveParameters, seed, type Options, type ParameterSet } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { formatCount } from '../model/wording.ts';
import { wholeNumber } from './options.ts';
import { eachRow } from './rows.ts';

/** Their matrix takes 1.8 GB. */
const MOST_PAIRWISE = 15_000;
const PROGRESS_ROWS = 32;

const shapeOptions = {
  sharedGrid: { type: 'boolean', label: 'Shared grid', help: 'The values that the tools use.', default: false },
} satisfies ParameterSet;

/** RDKit's own vectors: the gains less the losses. */
async function signedRows(space: Space, { kind, values }: Features, task: Task): Promise<Int32Array[]> {
  const vectors = await vectorsOf(space, { kind, values: { ...values, direction: true } }, task);
  const width = vectors.width / 2;
  return eachRow(space.size, task, (row) => {
    const counts = denseRow(vectors, row);
    return new Int32Array(width).map((_, at) => counts[at] - counts[width + at]);
  });
}

export async function featureRows(space: Space, declared: unknown, task: Task) {
  const isDefault = typeof declared === 'object' && declared !== null && Object.keys(declared).length === 0;
  const features = isDefault ? defaultMeasure(space).features : resolveFeatures(declared);
  if (features.kind === 'reaction-difference') return signedRows(space, features, task);
  const vectors = await comparedOf([space], features, task);
  return eachRow(space.size, task, (row) => denseRow(vectors, row));
}

export async function neighborRows(space: Space, options: Options, task: Task) {
  const [measure, { k: wanted, search = 'exact', ...rest }] = takeMeasure(options, space);
  const request = {
    ...measure,
    ...resolveParameters({ seed }, rest),
    k: wholeNumber('The option "k"', wanted),
    search: searchOf(search),
  };
  const { size, k, rows, distances, recall } = await neighborGraph(space, request, task);
  return {
    rows: await eachRow(size, task, (row) => rows.slice(row * k, (row + 1) * k)),
    distances: await eachRow(size, task, (row) => distances.slice(row * k, (row + 1) * k)),
    ...(recall !== undefined && { recall }),
  };
}

export async function pairwiseRows(space: Space, options: Options, task: Task): Promise<Float64Array[]> {
  const [measure, rest] = takeMeasure(options, space);
  const isShape = measure.features.kind === 'shape';
  const { sharedGrid } = resolveParameters({ seed, ...(isShape && shapeOptions) }, rest) as Options;
  const { size } = space;
  if (size > MOST_PAIRWISE) {
    throw new Error(
      `All pairs of ${countIn(space, size)} would not fit in memory. Take a subset of at most ${formatCount(MOST_PAIRWISE)}, or ask for neighbors().`,
    );
  }
  if (isShape && !sharedGrid) return (await import('./shape/shapes.ts')).shapePairs(space, measure, task);
  const { valuesAt } = await scannerOf(space, measure, task);
  const rows: Float64Array[] = [];
  for (let row = 0; row < size; row++) {
    if (row % PROGRESS_ROWS === 0) task.report({ stage: 'Comparing all pairs', fraction: row / size });
    rows.push(await valuesAt(row));
  }
  return rows;
}
