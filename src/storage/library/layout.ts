import type { Field } from '../../formats/write.ts';
import type { ClusterTable } from '../../model/library/library.ts';
import type { ListedFile } from './manifest.ts';

/** Ranges of cluster ids, as pairs of the least and the greatest. */
export type Spans = readonly number[];

export interface Part extends ListedFile {
  /** For each row group, the clusters that it may hold. Without it, the footer's statistics say so. */
  readonly spans?: readonly Spans[];
}

/** All that is needed to read a library's molecules. */
export interface Layout {
  readonly parts: readonly Part[];
  /** The columns beside the structure, the id and the cluster. */
  readonly extras: readonly Field[];
}

/** What a library's manifests say, or what a pass over its files found. */
export interface Index extends Layout {
  readonly clusters: ClusterTable;
  readonly warnings: readonly string[];
}
