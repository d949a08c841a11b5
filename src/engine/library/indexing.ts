// What a folder holds. One that another program made takes a pass over its cluster ids, and then a small sample.

import type { SchemaElement } from 'hyparquet';
import { isDecimal } from '../../formats/grids/parquet-values.ts';
import type { Field } from '../../formats/write.ts';
import { allRows } from '../../model/arrays.ts';
import { CLUSTER_ID, placeAmong } from '../../model/library/library.ts';
import type { Progress } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import type { Folder } from '../../storage/library/folder.ts';
import type { Layout, Part } from '../../storage/library/layout.ts';
import { digestOf, PATHS } from '../../storage/library/manifest.ts';
import { PartFile, requireFile, ROLES } from '../../storage/library/part-file.ts';
import { parquetPaths, UNFINISHED } from '../../storage/library/paths.ts';
import { manifestsAmong, readShares, type Shares } from '../../storage/library/shares.ts';
import { pipeline } from '../pipeline.ts';
import { Census, type Drawn } from './census.ts';
import { LibraryReader, READS, type Hit } from './reader.ts';

/** The Parquet files of a folder without a manifest. */
export interface LooseFiles {
  readonly paths: readonly string[];
  readonly bytes: number;
  /** It differs once any of them has changed. */
  readonly signature: string;
}

export interface Sampled extends Layout {
  readonly ids: Float64Array;
  readonly counts: Float64Array;
  /** A few members of each cluster. */
  readonly samples: readonly (readonly { readonly smiles: string; readonly id: string }[])[];
  readonly warnings: readonly string[];
}

type Report = (progress: Progress) => void;

/** Up to this size, the sample is drawn from all the files. */
const SAMPLED_BYTES = 64_000_000;
/** Each is a read of its own for every row group. */
const MOST_EXTRAS = 50;

async function measureFiles(folder: Folder, paths: readonly string[], report: Report): Promise<LooseFiles> {
  const stamps: unknown[] = [];
  let bytes = 0;
  for await (const { byteLength, changed } of pipeline(paths, READS, (path) => requireFile(folder, path))) {
    bytes += byteLength;
    report({ stage: 'Listing files', fraction: stamps.push([byteLength, changed]) / paths.length });
  }
  return { paths, bytes, signature: await digestOf(JSON.stringify([paths, stamps])) };
}

/** A library that was streamed here is only its `ownShare`, whatever has been put beside it since. */
export async function surveyFolder(
  folder: Folder,
  ownShare: string | undefined,
  report: Report,
): Promise<Shares | LooseFiles> {
  const paths = await folder.list();
  if (ownShare)
    return readShares(
      folder,
      [PATHS.manifest(ownShare)],
      paths.filter((path) => path.includes(ownShare)),
    );
  if (paths.some((path) => path.split('/').at(-1) === UNFINISHED))
    throw new Error('This folder holds an export that has not finished, so molecules are missing. Export it again.');
  const manifests = await manifestsAmong(folder, paths);
  if (manifests.length > 0) return readShares(folder, manifests, paths);
  const parts = parquetPaths(paths);
  if (parts.length > 0) return measureFiles(folder, parts, report);
  throw new Error(
    'Found no Parquet files there. A folder on a host needs a directory listing or Molscape’s own "_molscape" folder. Otherwise, give the address of each file.',
  );
}

/** Whether a number would lose digits of some integer. Without statistics, the column itself is read. */
async function hasLongIntegers(file: PartFile, name: string): Promise<boolean> {
  for (const [group, rows] of file.groups.entries()) {
    const span = file.spanOf(group, name);
    const values = span.every(Number.isFinite) ? span : await file.cells(group, name, allRows(rows));
    if (values.some((value) => Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER)) return true;
  }
  return false;
}

async function kindOf(file: PartFile, field: SchemaElement): Promise<Field['kind']> {
  const { name, type = '' } = field;
  const meaning = field.logical_type?.type ?? field.converted_type ?? '';
  if (type === 'INT96' || /^(DATE|TIMESTAMP)/.test(meaning)) return 'date';
  if (meaning.startsWith('TIME') || !(isDecimal(field) || /^(INT|FLOAT|DOUBLE)/.test(type))) return 'text';
  return type === 'INT64' && (await hasLongIntegers(file, name)) ? 'text' : 'number';
}

/** A column whose kind differs between files is text. */
async function noteExtras(kinds: Map<string, Field['kind']>, file: PartFile): Promise<void> {
  for (const field of file.fields) {
    if (ROLES.includes(field.name.toLowerCase()) || field.name.startsWith('__index_level_')) continue;
    const kind = await kindOf(file, field);
    kinds.set(field.name, (kinds.get(field.name) ?? kind) === kind ? kind : 'text');
  }
}

function checkFile(file: PartFile, earlier: PartFile | undefined): void {
  if (file.lacks) {
    throw new Error(
      `"${file.path}" has no column "${file.lacks}". Each file of a library needs "smiles" and "${CLUSTER_ID}".`,
    );
  }
  if (earlier && file.model && file.model !== earlier.model) {
    throw new Error(
      `"${earlier.path}" and "${file.path}" were made with different models, so their cluster ids mean different things.`,
    );
  }
}

function hitsOf(ids: Float64Array, samples: readonly Drawn[][]): Hit[] {
  const drawn = samples
    .flatMap((sample, place) => sample.map((each) => ({ ...each, label: ids[place] })))
    .sort((a, b) => a.part - b.part || a.group - b.group || a.row - b.row);
  const runs: (typeof drawn)[] = [];
  drawn.forEach((each, i) => {
    if (drawn[i - 1]?.part !== each.part || drawn[i - 1].group !== each.group) runs.push([]);
    runs[runs.length - 1].push(each);
  });
  return runs.map((run) => ({
    part: run[0].part,
    group: run[0].group,
    rows: Uint32Array.from(run, ({ row }) => row),
    labels: Float64Array.from(run, ({ label }) => label),
  }));
}

async function readSamples(reader: LibraryReader, ids: Float64Array, drawn: readonly Drawn[][], report: Report) {
  const samples = drawn.map((): { smiles: string; id: string }[] => []);
  const hits = hitsOf(ids, drawn);
  let done = 0;
  for await (const batch of pipeline(hits, READS, (hit) => reader.read(hit))) {
    hits[done].labels.forEach((label, i) =>
      samples[placeAmong(ids, label)].push({ smiles: batch.structures[i], id: batch.ids[i] }),
    );
    report({ stage: 'Sampling', fraction: ++done / hits.length });
  }
  return samples;
}

export async function indexFiles(folder: Folder, { paths, bytes }: LooseFiles, report: Report): Promise<Sampled> {
  const census = new Census(SAMPLED_BYTES / bytes);
  const parts: Part[] = [];
  const kinds = new Map<string, Field['kind']>();
  let ours: PartFile | undefined;
  let done = 0;
  for await (const file of pipeline(paths, READS, (path) => PartFile.open(folder, path))) {
    checkFile(file, ours);
    await noteExtras(kinds, file);
    if (file.model) ours ??= file;
    const spans = [];
    for await (const labels of pipeline(file.groups.keys(), 2, (group) => file.labels(group))) {
      spans.push(census.add(parts.length, spans.length, labels));
      report({ stage: 'Indexing', fraction: (done += file.bytes / file.groups.length) / bytes });
    }
    parts.push({ path: file.path, rows: file.rows, bytes: file.bytes, spans });
  }
  const { ids, counts, samples } = census.finish();
  if (ids.length === 0) throw new Error(`No row of these files has a ${CLUSTER_ID} of 0 or more.`);
  const warnings = [
    census.unlabelled > 0 &&
      `Left out ${countOf(census.unlabelled, 'row')} whose ${CLUSTER_ID} is missing or negative.`,
    kinds.size > MOST_EXTRAS && `Only the first ${MOST_EXTRAS} of ${kinds.size} further columns are read.`,
    ours && 'Molscape wrote these files, but their manifest is not with them, so some may be missing.',
  ];
  return {
    parts,
    extras: [...kinds].slice(0, MOST_EXTRAS).map(([name, kind]) => ({ name, kind })),
    ids,
    counts,
    samples: await readSamples(new LibraryReader(folder, { parts, extras: [] }), ids, samples, report),
    warnings: warnings.filter((warning) => typeof warning === 'string'),
  };
}
