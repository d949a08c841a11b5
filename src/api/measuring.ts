// A script's calls for features, distances and neighbours.

import { fingerprintsOf } from '../engine/chemistry.ts';
import { neighborGraph } from '../engine/neighbors.ts';
import { bitsOf } from '../model/fingerprints.ts';
import { refuseUnknownOptions } from '../model/parameters.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { takeMeasure, type Options } from './operations.ts';
import { eachRow, wholeNumber } from './rows.ts';

export async function featureRows(space: Space, declared: Options, task: Task): Promise<Uint8Array[]> {
  const [features] = takeMeasure({ features: declared });
  const fingerprints = await fingerprintsOf(space.molecules, features, task);
  return eachRow(space.size, task, (row) => {
    const dense = new Uint8Array(fingerprints.width);
    for (const bit of bitsOf(fingerprints, row)) dense[bit] = 1;
    return dense;
  });
}

export async function neighborRows(space: Space, options: Options, task: Task) {
  const [features, { k: wanted, seed: _seed, ...unknown }] = takeMeasure(options);
  refuseUnknownOptions(unknown, []);
  const most = wholeNumber('The option "k"', wanted);
  const { size, k, rows, distances } = await neighborGraph(space.molecules, features, most, task);
  return {
    rows: await eachRow(size, task, (row) => rows.slice(row * k, (row + 1) * k)),
    distances: await eachRow(size, task, (row) => distances.slice(row * k, (row + 1) * k)),
  };
}

export function pairwiseRows(_space: Space, options: Options, _task: Task): Promise<Float64Array[]> {
  return Promise.reject(new Error(`Unknown metric "${String(options.metric)}".`));
}
