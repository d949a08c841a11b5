// A library as the files of an export. It runs in a worker, and holds a bounded number of rows at a time.

import { ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import type { Batch, Heading } from '../../formats/write.ts';
import { delimitedWriter } from '../../formats/writers/delimited.ts';
import { writeParquet } from '../../formats/writers/parquet.ts';
import { streamOf, type Bytes } from '../../formats/writers/writer.ts';
import { gather, sumOf } from '../../model/arrays.ts';
import { CLUSTER_ID, type ClusterTable } from '../../model/library/library.ts';
import type { StreamRejection } from '../../model/library/streaming.ts';
import type { Folder } from '../../storage/library/folder.ts';
import { CONTENTS, contentsText } from '../../storage/library/manifest.ts';
import { requireFile } from '../../storage/library/part-file.ts';
import type { OwnFiles } from '../../storage/library/shares.ts';
import type { Choice, LibraryReader } from './reader.ts';

/** Each is read to its end before the next is asked for. */
export type Files = AsyncIterable<readonly [path: string, contents: ReadableStream<Bytes>]>;
export type Sizes = Pick<ClusterTable, 'ids' | 'counts'>;
type Report = (fraction: number) => void;

/** The rows that are sorted into their clusters in memory. Each such run of clusters is one pass over the parts. */
const RUN_ROWS = 1_000_000;
const COPY_BYTES = 2 ** 22;

/** The browser may move a large one to disk as it grows. */
export async function blobOf(stream: ReadableStream<Bytes>, type: string): Promise<Blob> {
  const reader = stream.getReader();
  const [blobs, pending]: [Blob[], Bytes[]] = [[], []];
  let bytes = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pending.push(next.value);
    if ((bytes += next.value.length) >= COPY_BYTES * (blobs.length + 1)) blobs.push(new Blob(pending.splice(0)));
  }
  return new Blob([...blobs, ...pending], { type });
}

export function clustersFile(reader: LibraryReader, choice: Choice, format: 'csv' | 'parquet', report: Report) {
  const write = format === 'csv' ? delimitedWriter(',') : writeParquet;
  return streamOf(write(reader.heading, reader.batches(choice, report)));
}

/** Consecutive clusters that fit in memory together, or one alone that does not. */
function* runsOf({ ids, counts }: Sizes, most: number): Generator<Choice> {
  for (let start = 0, end = 1; start < ids.length; start = end++) {
    let count = counts[start];
    while (end < ids.length && count + counts[end] <= most) count += counts[end++];
    yield { ids: [...ids.subarray(start, end)], count };
  }
}

function takeRows({ structures, ids, values }: Batch, rows: readonly number[]): Batch {
  const take = (texts: readonly string[]) => rows.map((row) => texts[row]);
  return {
    structures: take(structures),
    ids: take(ids),
    values: values.map((cells) => (cells instanceof Float64Array ? gather(cells, rows) : take(cells))),
  };
}

/** Each cluster's rows, as places in the batches, which are taken only when its file is written. */
async function byCluster(batches: AsyncIterable<Batch>): Promise<(id: number) => Iterable<Batch>> {
  const all: Batch[] = [];
  const members = new Map<unknown, number[]>();
  for await (const batch of batches) {
    batch.values[0].forEach((label, row) => {
      const places = members.get(label) ?? [];
      if (places.push(all.length, row) === 2) members.set(label, places);
    });
    all.push(batch);
  }
  return function* (id) {
    const places = members.get(id) ?? [];
    for (let at = 0; at < places.length;) {
      const [batch, rows] = [places[at], [] as number[]];
      for (; places[at] === batch; at += 2) rows.push(places[at + 1]);
      yield takeRows(all[batch], rows);
    }
  };
}

/** The cluster is only in the folder's name, as Spark and DuckDB write it. */
export async function* hiveFiles(reader: LibraryReader, sizes: Sizes, report: Report, runRows = RUN_ROWS): Files {
  const heading: Heading = { ...reader.heading, fields: reader.heading.fields.slice(1) };
  async function* unlabelled(batches: AsyncIterable<Batch> | Iterable<Batch>) {
    for await (const batch of batches) yield { ...batch, values: batch.values.slice(1) };
  }
  const total = sumOf(sizes.counts);
  let done = 0;
  for (const run of runsOf(sizes, runRows)) {
    const reportRun = (fraction: number) => report((done + fraction * run.count) / total);
    const isAlone = run.ids.length === 1;
    const batches = reader.batches(run, (fraction) => reportRun(isAlone ? fraction : fraction / 2));
    const batchesOf = isAlone ? () => batches : await byCluster(batches);
    for (const [i, id] of run.ids.entries()) {
      yield [`${CLUSTER_ID}=${id}/part-00000.parquet`, streamOf(writeParquet(heading, unlabelled(batchesOf(id))))];
      reportRun((1 + (i + 1) / run.ids.length) / 2);
    }
    done += run.count;
  }
}

/** The manifests come first, so that a copy that was cut short is seen to lack parts. */
export async function* copiedFiles(
  folder: Folder,
  reader: LibraryReader,
  shares: OwnFiles | undefined,
  report: Report,
): Files {
  async function* bytesOf(path: string) {
    const file = await requireFile(folder, path);
    for (let start = 0; start < file.byteLength; start += COPY_BYTES)
      yield new Uint8Array(await file.slice(start, Math.min(file.byteLength, start + COPY_BYTES)));
  }
  if (shares) {
    const { manifests, others, rejected } = shares;
    for (const path of [...manifests, ...others, ...rejected.map((file) => file.path)])
      yield [path, streamOf(bytesOf(path))];
    yield [CONTENTS, streamOf([contentsText(manifests)])];
  }
  for (let part = 0; part < reader.parts; part++) {
    const { path } = await reader.file(part);
    yield [path, streamOf(bytesOf(path))];
    report((part + 1) / reader.parts);
  }
}

/** Stored without compression, since Parquet has its own, and as Zip64, which has no limit on size. */
export async function zipOf(files: Files): Promise<Blob> {
  const { readable, writable } = new TransformStream<Bytes, Bytes>();
  async function addAll() {
    const zip = new ZipWriter(writable, { useWebWorkers: false, level: 0, extendedTimestamp: false });
    for await (const [path, contents] of files) await zip.add(path, contents);
    await zip.close();
  }
  return (await Promise.all([blobOf(readable, 'application/zip'), addAll()]))[0];
}

/** As CSV. A record counts within the input of its run. */
export function rejectedFile(folder: Folder, files: OwnFiles['rejected'], report: Report): ReadableStream<Bytes> {
  const names = ['file', 'reason', 'text'] as const;
  async function* batches(): AsyncGenerator<Batch> {
    for (const [i, { path, rows, share }] of files.entries()) {
      const lines = (await (await folder.read(path))?.text())?.split('\n').slice(0, -1);
      if (lines?.length !== rows) throw new Error(`The library’s file "${path}" is missing or incomplete.`);
      const records = lines.map((line) => JSON.parse(line) as StreamRejection);
      yield {
        structures: [],
        ids: records.map(({ record }) => String(record)),
        values: [...names.map((name) => records.map((each) => each[name])), records.map(() => share)],
      };
      report((i + 1) / files.length);
    }
  }
  const fields = [...names, 'run'].map((name) => ({ name, kind: 'text' as const }));
  return streamOf(delimitedWriter(',')({ withoutStructures: true, idName: 'record', fields }, batches()));
}
