import {
  BlobReader,
  BlobWriter,
  TextWriter,
  ZipReader,
  ZipWriter,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { FORMAT } from './manifest.ts';

/** A workspace as it is stored: in a zip file, or in the browser's database. */
export interface Archive {
  readonly manifest: string;
  table(path: string): Promise<Blob>;
}

const MANIFEST = 'manifest.json';
const MEDIA_TYPE = 'application/zip';
const SETTINGS = { useWebWorkers: false };
/** Tables are Parquet, which a zip cannot shrink a hundredfold. Small entries are free. */
const EXPANSION = { most: 100, from: 50_000_000 };

/** Stored without compression, since Parquet has its own. The manifest comes first, which marks the file. */
export async function writeZip(manifest: string, tables: ReadonlyMap<string, Blob>): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter(MEDIA_TYPE), { ...SETTINGS, level: 0, dataDescriptor: true });
  for (const [path, blob] of [[MANIFEST, new Blob([manifest])] as const, ...tables])
    await zip.add(path, new BlobReader(blob));
  return zip.close();
}

/** Every entry's checksum is verified as it is read. */
export async function readZip(blob: Blob): Promise<Archive> {
  const entries = await new ZipReader(new BlobReader(blob), { ...SETTINGS, checkSignature: true }).getEntries();
  function entryAt(path: string): FileEntry {
    const entry = entries.find(({ filename }) => filename === path);
    if (!entry || entry.directory) throw new Error(`it has no ${path}`);
    if (entry.uncompressedSize > Math.max(EXPANSION.from, EXPANSION.most * blob.size))
      throw new Error(`${path} expands beyond reason`);
    return entry;
  }
  return {
    manifest: await entryAt(MANIFEST).getData(new TextWriter()),
    table: async (path) => entryAt(path).getData(new BlobWriter()),
  };
}

/** By content: a zip with our manifest. One that is cut short still shows the manifest at its start. */
export async function isWorkspaceZip(blob: Blob): Promise<boolean> {
  const manifest = await readZip(blob).then(
    (archive) => archive.manifest,
    () => blob.slice(0, 300).text(),
  );
  return manifest.includes(FORMAT);
}
