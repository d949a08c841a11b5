import type { LibraryName } from '../../model/library/library.ts';
import { showError } from '../../state/notices.ts';
import { saveFile } from '../shared/save-file.ts';

/** Saves a file under the library's name and an ending, once it is made. */
export function download({ libraryName }: LibraryName, ending: string, making: Promise<Blob>): void {
  const stem = libraryName.replace(/(\.[a-z]{2,8})+$/i, '');
  making.then((blob) => saveFile(blob, `${stem}-${ending}`), showError('Could not export'));
}
