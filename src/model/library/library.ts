// A library is a set of clustered molecules that stays on a disk or a host. Only its table of clusters is in memory.

import { countBelow } from '../arrays.ts';
import type { Space } from '../space.ts';
import type { Texts } from '../texts.ts';
import type { LibraryModel } from './quantizer.ts';

/** The columns that say which cluster a row is in, and in the space of representatives how large that is. */
export const CLUSTER_ID = 'cluster_id';
export const CLUSTER_SIZE = 'Molecules';

/** One row for each cluster that has molecules, by ascending id. */
export interface ClusterTable {
  readonly ids: Float64Array;
  readonly counts: Float64Array;
  /** A real member of each cluster, with its distance from the centre. That is NaN where there is no model. */
  readonly representatives: { readonly smiles: Texts; readonly ids: Texts; readonly distances: Float64Array };
  /** Each property, such as "Heavy atoms", summed over `measured` members. */
  readonly sums: readonly { readonly name: string; readonly values: Float64Array }[];
  /** Less than the count where only a sample was read. */
  readonly measured: Float64Array;
}

/** Where a library's files are. It can be sent to a worker. */
export type Place =
  | { readonly kind: 'browser'; readonly id: string }
  | { readonly kind: 'directory'; readonly handle: FileSystemDirectoryHandle }
  | { readonly kind: 'files'; readonly files: ReadonlyMap<string, File> }
  /** The address of one folder, which ends in a slash, or those of Parquet files. */
  | { readonly kind: 'host'; readonly urls: readonly string[] };

/** A library that this browser knows. */
export interface LibraryEntry {
  readonly id: string;
  readonly name: string;
  readonly place: Place;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
  /** It was streamed here, so deleting it deletes its files. Any other is only forgotten. */
  readonly isOwn: boolean;
  /** Molscape made its folder, within the one that was chosen, and so removes that too. */
  readonly ownsFolder?: boolean;
  /** Absent until it is finished. */
  readonly size?: { readonly molecules: number; readonly clusters: number; readonly bytes: number };
}

/** A library that is open. */
export interface Library {
  readonly id: string;
  readonly name: string;
  /** A digest of the clusters' ids and counts. A folder from elsewhere keeps its `id` when its files change. */
  readonly edition: string;
  readonly total: number;
  readonly bytes: number;
  readonly clusters: ClusterTable;
  /** Whether representatives and averages come from a sample. Counts are always exact. */
  readonly isEstimated: boolean;
  /** Absent for a folder that another program made. */
  readonly model?: LibraryModel;
  /** The records that were rejected as it was streamed. */
  readonly rejected: number;
  /** Whole sentences. */
  readonly warnings: readonly string[];
}

/** Names a library, whether or not it is open. Without an `edition`, any will do. */
export interface LibraryName {
  readonly library: string;
  readonly libraryName: string;
  readonly edition?: string;
}

/** The parameters of the step that opened a space from a library. Without `clusters`, it holds the representatives. */
export interface LibraryOrigin extends LibraryName {
  readonly clusters?: readonly number[];
  readonly sample?: { readonly n: number; readonly seed: number };
}

export interface NearestClusters {
  /** What was compared with: the model's centres, or the representatives by Tanimoto distance of Morgan fingerprints. */
  readonly by: 'model' | 'representatives';
  /** The clusters for each query. Fewer than were asked for if the library has no more. */
  readonly n: number;
  /** Query `i` has the entries `i * n .. (i + 1) * n`, nearest first. */
  readonly ids: Float64Array;
  readonly distances: Float64Array;
}

export function nameOfLibrary({ id, name, edition }: Library): LibraryName {
  return { library: id, libraryName: name, edition };
}

/** NaN for a cluster of which no member could be measured. */
export function averagesOf({ sums, measured }: ClusterTable): ClusterTable['sums'] {
  return sums.map(({ name, values }) => ({ name, values: values.map((sum, place) => sum / measured[place]) }));
}

/** Also for a subset of such a space, but not once it is combined with another. */
export function originOf({ steps }: Space): LibraryOrigin | undefined {
  const step = steps.findLast(({ operation }) => operation === 'open' || operation === 'combine');
  return typeof step?.parameters.library === 'string' ? (step.parameters as unknown as LibraryOrigin) : undefined;
}

/** The place of a value among ascending ones, or −1. */
export function placeAmong(ascending: ArrayLike<number>, value: number): number {
  const place = countBelow(ascending, value);
  return ascending[place] === value ? place : -1;
}
