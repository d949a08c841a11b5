import { withPath } from '../../model/file-paths.ts';
import { naturalOrder } from '../../model/wording.ts';

/** Asks for files with an input that is not on the page, so that the page keeps its one input for automation. */
export function chooseFiles(
  settings: { webkitdirectory?: boolean; multiple?: boolean },
  take: (files: File[]) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...settings });
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])].filter((file) => !/\/\./.test(file.webkitRelativePath));
    if (files.length > 0) take(files.sort((a, b) => naturalOrder(a.webkitRelativePath, b.webkitRelativePath)));
  });
  input.click();
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [withPath(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  const more = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await more(); batch.length > 0; batch = await more()) children.push(...batch);
  const shown = children.filter(({ name }) => !name.startsWith('.')).sort((a, b) => naturalOrder(a.name, b.name));
  return (await Promise.all(shown.map(filesIn))).flat();
}

/** The dropped files, and those in dropped folders. Call it during the event, after which the browser hides them. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files];
  const found = (await Promise.all(entries.map(filesIn))).flat();
  if (found.length === 0) throw new Error('The folder holds no files.');
  return found;
}
