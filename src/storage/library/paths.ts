// What the names of a folder's files say of it.

import { fullPathOf, OWN_FOLDER } from '../../model/file-paths.ts';
import { CLUSTER_ID } from '../../model/library/library.ts';
import { naturalOrder } from '../../model/wording.ts';

export const PARQUET_NAME = /\.(parquet|parq|pq)( \(\d+\))?$/i;
/** Markers, checksums and unfinished output, which Spark passes over too. */
const HIDDEN = /(^|\/)[._]/;
const PARTITION = new RegExp(`(?:^|/)${CLUSTER_ID}=([^/]*)/`, 'i');

/** Lies in the folder of an export until that is complete. */
export const UNFINISHED = '_unfinished-export.txt';

/** In the order of their names. Hive and Trino give their files no extension. */
export function parquetPaths(paths: readonly string[]): string[] {
  const isPart = (path: string) => PARQUET_NAME.test(path) || (PARTITION.test(path) && !/\.[^/]*$/.test(path));
  return paths.filter((path) => !HIDDEN.test(path) && isPart(path)).sort(naturalOrder);
}

/** The text after `cluster_id=` in a Hive folder's name. */
export function partitionOf(path: string): string | undefined {
  return PARTITION.exec(path)?.[1];
}

/** By their paths within the folder that was chosen. No file is lost to another of the same name. */
export function filesByPath(files: readonly File[]): Map<string, File> {
  const paths = files.map(fullPathOf);
  const root = paths[0].slice(0, paths[0].indexOf('/') + 1);
  const isRoot = root !== `${OWN_FOLDER}/` && !PARTITION.test(root) && paths.every((path) => path.startsWith(root));
  const byPath = new Map<string, File>();
  paths.forEach((whole, i) => {
    const path = isRoot ? whole.slice(root.length) : whole;
    byPath.set(byPath.has(path) ? `${i}/${path}` : path, files[i]);
  });
  return byPath;
}
