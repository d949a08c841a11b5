/** Chromium gives no `webkitRelativePath` to the files of a dropped folder. */
const dropped = new WeakMap<File, string>();

export function withPath(file: File, path: string): File {
  dropped.set(file, path);
  return file;
}

/** From the folder that was chosen or dropped, which it includes. A worker's copy of a dropped file has only its name. */
export function fullPathOf(file: File): string {
  return dropped.get(file) ?? (file.webkitRelativePath || file.name);
}

/** The folder that holds all the files, unless it is a Hive partition. */
export function folderNameOf(files: readonly File[]): string | undefined {
  const name = /^[^/=]+(?=\/)/.exec(fullPathOf(files[0]))?.[0];
  return files.every((file) => fullPathOf(file).startsWith(`${name}/`)) ? name : undefined;
}

/** Holds all of a library but its molecules. */
export const OWN_FOLDER = '_molscape';

/** A library's table of clusters would read as molecules, and so add a copy of each representative. */
export function isInOwnFolder(path: string): boolean {
  return `/${path}`.includes(`/${OWN_FOLDER}/`);
}
