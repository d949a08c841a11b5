import { sumOf, totalOf } from '../../model/arrays.ts';
import { folderNameOf } from '../../model/file-paths.ts';
import type { Library, LibraryEntry, LibraryName, Place } from '../../model/library/library.ts';
import type { Task } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import type { Index } from '../../storage/library/layout.ts';
import { digestOf } from '../../storage/library/manifest.ts';
import { readModel } from '../../storage/library/model-file.ts';
import { filesByPath, PARQUET_NAME } from '../../storage/library/paths.ts';
import * as registry from '../../storage/library/registry.ts';
import type { Shares } from '../../storage/library/shares.ts';
import { nameOfFiles } from '../loading/gather.ts';
import { estimateClusters } from './estimates.ts';
import type { LooseFiles } from './indexing.ts';
import { inOwnWorker, inReadingWorker, type OpenLibrary } from './threads.ts';

/** Files in sub-folders need their paths, as `fullPathOf` finds them. */
export type LibrarySource = readonly File[] | FileSystemDirectoryHandle | URL | readonly URL[];

type Heading = Pick<LibraryEntry, 'id' | 'name' | 'place'>;

/** The latest few that are listed, since those can be opened again, and all that came as files. */
const opened = new Map<string, OpenLibrary>();
const MOST_KEPT = 3;

function keep(library: OpenLibrary): OpenLibrary {
  opened.delete(library.id);
  opened.set(library.id, library);
  const listed = [...opened.values()].filter(({ place }) => place.kind !== 'files');
  for (const { id } of listed.slice(0, -MOST_KEPT)) opened.delete(id);
  return library;
}

function survey(place: Place, ownShare: string | undefined, task: Task): Promise<Shares | LooseFiles> {
  task.report({ stage: 'Listing files', fraction: 0 });
  return inReadingWorker<Shares | LooseFiles>(task, (remote, report) => remote.survey(place, ownShare, report));
}

async function indexOf({ id, place }: Heading, files: LooseFiles, task: Task): Promise<Index> {
  const isListed = place.kind !== 'files';
  const kept = isListed ? await registry.findIndex(id, files.signature) : undefined;
  if (kept) return kept;
  task.report({ stage: 'Indexing', fraction: 0 });
  const sampled = await inOwnWorker(task, (remote, report) => remote.index(place, files, report));
  const clusters = await estimateClusters(sampled, task);
  const unread = countOf(clusters.measured.filter((members) => members === 0).length, 'cluster');
  const warnings = clusters.measured.includes(0)
    ? [...sampled.warnings, `The map lacks ${unread} of which RDKit rejects every sampled structure.`]
    : sampled.warnings;
  const index = { parts: sampled.parts, extras: sampled.extras, warnings, clusters };
  // Without room for it, the folder is only indexed again next time.
  if (isListed) await registry.putIndex(id, files.signature, index).catch(() => {});
  return index;
}

async function assemble(heading: Heading, found: Shares | LooseFiles, task: Task): Promise<OpenLibrary> {
  const { parts, extras, clusters, warnings } = 'signature' in found ? await indexOf(heading, found, task) : found;
  const shares = 'signature' in found ? undefined : found;
  return keep({
    id: heading.id,
    name: heading.name,
    place: heading.place,
    layout: { parts, extras },
    edition: await digestOf(new Blob([clusters.ids.slice(), clusters.counts.slice()])),
    total: sumOf(clusters.counts),
    bytes: totalOf(parts, 'bytes'),
    clusters,
    isEstimated: !shares,
    model: shares && (await readModel(shares.modelFile)),
    rejected: totalOf(shares?.rejected ?? [], 'rows'),
    warnings,
    shares: shares && {
      manifests: shares.manifests,
      others: shares.others,
      rejected: shares.rejected,
    },
  });
}

function sizeOf({ total, clusters, bytes }: Library): LibraryEntry['size'] {
  return { molecules: total, clusters: clusters.ids.length, bytes };
}

async function reach(id: string, isFresh: boolean, task: Task): Promise<OpenLibrary> {
  const known = opened.get(id);
  if (known?.place.kind === 'files') return known;
  const entry = await registry.findEntry(id);
  if (!entry) throw new Error('This browser does not have that library. Open its folder again.');
  if (!entry.size) throw new Error(`"${entry.name}" is not finished. Resume it first.`);
  await registry.requirePermission(entry, 'read');
  if (known && (entry.isOwn || !isFresh)) return keep({ ...known, name: entry.name });
  const library = await assemble(entry, await survey(entry.place, entry.isOwn ? id : undefined, task), task);
  // Only the list shows it, so a full disk need not stop the opening.
  if (!entry.isOwn) await registry.updateEntry(id, { size: sizeOf(library) }).catch(() => {});
  return library;
}

export function reopenLibrary(id: string, task: Task): Promise<OpenLibrary> {
  return reach(id, true, task);
}

export async function libraryNamed({ library: id, edition }: LibraryName, task: Task): Promise<OpenLibrary> {
  const library = await reach(id, false, task);
  if (edition === undefined || edition === library.edition) return library;
  throw new Error(
    `The files of "${library.name}" have changed, and so have its clusters. Open it again, and use its new map.`,
  );
}

export async function currentName(id: string): Promise<string | undefined> {
  const known = opened.get(id);
  return (known?.place.kind === 'files' ? known : await registry.findEntry(id))?.name;
}

function placeOfUrls(urls: readonly URL[]): Omit<Heading, 'id'> {
  const odd = urls.find(({ protocol }) => !/^https?:$/.test(protocol));
  if (odd) throw new Error(`A library’s address must start with https:// or http://, and not with ${odd.protocol}.`);
  const [{ origin, pathname, hostname }] = urls;
  const isFolder = urls.length === 1 && !PARQUET_NAME.test(pathname);
  const base = `${origin + pathname.replace(/\/(_molscape\/library\.json)?$/, '')}/`;
  const names = (isFolder ? new URL(base).pathname : pathname).split('/').filter(Boolean);
  const stray = !isFolder && urls.find((url) => !PARQUET_NAME.test(url.pathname));
  if (stray) throw new Error(`Several addresses must each be that of a Parquet file, and ${stray.href} is not.`);
  return {
    name: names.at(urls.length > 1 ? -2 : -1) ?? hostname,
    place: { kind: 'host', urls: isFolder ? [base] : urls.map(({ href }) => href) },
  };
}

function placeOf(source: LibrarySource): Omit<Heading, 'id'> {
  if (source instanceof URL) return placeOfUrls([source]);
  if (source instanceof FileSystemDirectoryHandle)
    return { name: source.name, place: { kind: 'directory', handle: source } };
  const list: unknown[] = source instanceof File ? [source] : Array.from<unknown>(source ?? []);
  if (list.length > 0 && list.every((each) => each instanceof URL)) return placeOfUrls(list);
  if (list.length > 0 && list.every((each) => each instanceof File)) {
    const name = folderNameOf(list) ?? nameOfFiles(list);
    return { name, place: { kind: 'files', files: filesByPath(list) } };
  }
  throw new Error('A library opens from an array of Files, a directory handle, a URL object or an array of those.');
}

async function entryAt(place: Place): Promise<LibraryEntry | undefined> {
  if (place.kind === 'files') return undefined;
  for (const entry of await registry.listLibraries()) {
    const other = entry.place;
    if (entry.isOwn) continue;
    if (place.kind === 'host' && other.kind === 'host' && String(place.urls) === String(other.urls)) return entry;
    if (place.kind === 'directory' && other.kind === 'directory' && (await place.handle.isSameEntry(other.handle)))
      return entry;
  }
  return undefined;
}

/** Lists it too, unless it came as files. The same source gets the same id, so that a saved space finds it again. */
export async function openLibrary(source: LibrarySource, task: Task): Promise<OpenLibrary> {
  const { name, place } = placeOf(source);
  const [found, earlier] = [await survey(place, undefined, task), await entryAt(place)];
  const contents = 'signature' in found ? found.signature : found.manifests;
  const heading = earlier ?? {
    id: await digestOf(JSON.stringify([place, contents])),
    name: 'name' in found ? found.name : name,
    place,
  };
  const library = await assemble({ ...heading, place }, found, task);
  const size = sizeOf(library);
  if (place.kind !== 'files') await registry.putEntry({ createdAt: Date.now(), ...heading, place, isOwn: false, size });
  return library;
}

export async function renameLibrary(id: string, given: string): Promise<void> {
  const name = given.trim();
  if (!name) throw new Error('A library needs a name.');
  const known = opened.get(id);
  if (known) opened.set(id, { ...known, name });
  await registry.updateEntry(id, { name });
}

export async function deleteLibrary(id: string): Promise<void> {
  await registry.eraseLibrary(id);
  opened.delete(id);
}
