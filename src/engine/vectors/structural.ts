import type { Remote } from 'comlink';
import { DEFAULT_FEATURES, featurizerOf, type Features } from '../../methods/features/index.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import { demand } from '../../model/contents.ts';
import {
  concatFingerprints,
  fingerprintCount,
  takeFingerprints,
  type Fingerprints,
} from '../../model/features/fingerprints.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import type { Molecules } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { computeEach, computeOne } from '../chemistry.ts';
import type { PoolWorker } from '../workers/pool-worker.ts';

const COPY_BATCH = 50_000;

const requestFor = (features: Features) => (remote: Remote<PoolWorker>, some: string[]) =>
  remote.sparseRows(some, features);

function builderFor(size: number, { kind, values }: Features): VectorsBuilder {
  const featurizer = featurizerOf(kind);
  return new VectorsBuilder(size, featurizer.width(values), featurizer.yields(values));
}

export async function structuralVectors(molecules: Molecules, features: Features, task: Task): Promise<Vectors> {
  demand(molecules, 'describe');
  if (JSON.stringify(features) === JSON.stringify(DEFAULT_FEATURES)) {
    return { kind: 'bit', ...(await loadedFingerprints(molecules, task)) };
  }
  const rows = allRows(molecules.rows.length);
  const builder = builderFor(rows.length, features);
  for await (const batch of computeEach(molecules, rows, requestFor(features), 'Fingerprints', task)) {
    for (const { bits, counts } of batch) builder.addSparse(bits, counts);
  }
  return builder.finish();
}

export async function structuralVector(structure: string, features: Features, task: Task): Promise<Vectors> {
  const { bits, counts } = await computeOne(structure, requestFor(features), task);
  const builder = builderFor(1, features);
  builder.addSparse(bits, counts);
  return builder.finish();
}

async function loadedFingerprints({ source, rows }: Molecules, { signal }: Task): Promise<Fingerprints> {
  const { fingerprints } = source;
  if (rows.length === fingerprintCount(fingerprints) && rows.every((row, i) => row === i)) return fingerprints;
  const parts: Fingerprints[] = [];
  for (const batch of batchesOf(rows, COPY_BATCH)) {
    await breathe(signal);
    parts.push(takeFingerprints(fingerprints, batch));
  }
  return concatFingerprints(fingerprints.width, parts, signal);
}
