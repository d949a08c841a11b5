import { loadTogether, nameOfFiles } from '../engine/loading/gather.ts';
import { messageOf } from '../model/errors.ts';
import type { ImportOptions } from '../model/records.ts';
import { workspaceOf, type Workspace } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { textCount } from '../model/texts.ts';

export { correct, type Correction } from '../engine/loading/correct.ts';
export { featureFormatOf, pastedFile, readFeatureFile, readPlainTable } from '../engine/loading/reader.ts';

export type Input = readonly File[] | URL;

export const IMPORT_OPTION_TYPES: Readonly<Record<keyof ImportOptions, 'string' | 'boolean'>> = {
  structureColumn: 'string',
  idColumn: 'string',
  activityColumn: 'string',
  sheet: 'string',
  largestFragment: 'boolean',
  neutralize: 'boolean',
  structures: 'boolean',
  vectorColumn: 'string',
  holds: 'string',
};
export const IMPORT_OPTIONS = Object.keys(IMPORT_OPTION_TYPES);
export const WORKSPACE_EXTENSION = '.molscape';
/** Among more files than this, looking into each would take long, and only a name marks a workspace. */
const FEW = 20;
const PREVIEW_RECORDS = 50;

export function checkedInput(source: File | ArrayLike<File> | URL): Input {
  if (source instanceof URL) return source;
  const files = source instanceof File ? [source] : Array.from(source ?? []);
  if (files.length > 0 && files.every((file) => file instanceof File)) return files;
  throw new Error('open() takes a File, an array of one or more Files, or a URL object.');
}

export function nameOf(input: Input): string {
  if (input instanceof URL) return input.pathname.split('/').at(-1) || input.hostname;
  return nameOfFiles(input);
}

/** Spaces that share a source count once. */
export function moleculesIn(spaces: readonly Space[]): number {
  return [...new Set(spaces.map(({ molecules }) => molecules.source))].reduce(
    (sum, { smiles }) => sum + textCount(smiles),
    0,
  );
}

/**
 * Data files make one space, and a workspace file gives all of its own. A table of interactions among the data makes
 * another, unless `expand` is false. `held` molecules are in memory already.
 */
export async function open(
  input: Input,
  { expand = true, ...options }: ImportOptions & { readonly expand?: boolean },
  held: number,
  task: Task,
): Promise<Workspace> {
  const files = input instanceof URL ? [await download(input, task)] : input;
  const isSaved = await Promise.all(
    files.map(
      async (file) => (files.length <= FEW || file.name.endsWith(WORKSPACE_EXTENSION)) && isWorkspace(file, task),
    ),
  );
  const parts: Workspace[] = [];
  for (const file of files.filter((_, i) => isSaved[i])) parts.push(await restore(file, task));
  const data = files.filter((_, i) => !isSaved[i]);
  if (data.length > 0) {
    const spaces = await loadTogether({ name: nameOf(data), files: data, options, held }, task);
    parts.push(...spaces.slice(0, expand ? undefined : 1).map(workspaceOf));
  }
  return { sheets: parts.flatMap(({ sheets }) => sheets), active: parts[0].active };
}

/** The first records, read as `open` would read them. */
export async function preview(files: readonly File[], options: ImportOptions, task: Task): Promise<Space> {
  const [space] = await loadTogether({ name: nameOf(files), files, options, held: 0, enough: PREVIEW_RECORDS }, task);
  return space;
}

export async function restore(file: Blob, task: Task): Promise<Workspace> {
  return (await import('./workspace.ts')).restoreFile(file, task);
}

export async function save(workspace: Workspace, task: Task): Promise<Blob> {
  return (await import('./workspace.ts')).saveFile(workspace, task);
}

export async function isWorkspace(file: File, task: Task): Promise<boolean> {
  // A folder or a file that has gone is for the reader to explain.
  const head = await file
    .slice(0, 2)
    .text()
    .catch(() => '');
  return head === 'PK' && (await import('./workspace.ts')).isWorkspaceZip(file, task);
}

async function download(url: URL, { signal, report }: Task): Promise<File> {
  report({ stage: 'Fetching', fraction: 0 });
  try {
    const response = await fetch(url, { signal, referrerPolicy: 'no-referrer' });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new File([await response.blob()], nameOf(url));
  } catch (error) {
    signal.throwIfAborted();
    const hint =
      error instanceof TypeError && url.origin !== location.origin
        ? ' Its host may not let other sites read it (CORS): download the file, and drop it here.'
        : '';
    throw new Error(`Could not fetch ${url.href}: ${messageOf(error)}.${hint}`, { cause: error });
  }
}
