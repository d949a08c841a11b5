import type { Place } from '../../model/library/library.ts';
import { browserDirectory, directoryFolder } from './directory.ts';
import { hostFolder } from './host.ts';
import { storedBlob, type Folder } from './stored-file.ts';

export type { Folder, WritableFolder } from './stored-file.ts';

export function filesFolder(files: ReadonlyMap<string, Blob>): Folder {
  return {
    list: () => Promise.resolve([...files.keys()]),
    read: (path) => Promise.resolve(files.get(path)),
    open(path) {
      const file = files.get(path);
      return Promise.resolve(file && storedBlob(file));
    },
  };
}

export async function folderAt(place: Place): Promise<Folder> {
  if (place.kind === 'files') return filesFolder(place.files);
  return place.kind === 'host' ? hostFolder(place.urls) : writableFolderAt(place);
}

export async function writableFolderAt(place: Place) {
  if (place.kind === 'browser') return directoryFolder(await browserDirectory(place.id));
  if (place.kind === 'directory') return directoryFolder(place.handle);
  throw new Error('This library can only be read.');
}
