// One Parquet file of a library, ours or another program's, read a row group at a time.

import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { DecodedArray, FileMetaData, SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { textOf, type Cell } from '../../formats/grids/grid.ts';
import { cellReader, withRawValues } from '../../formats/grids/parquet-values.ts';
import { allowanceFor, checkExpansion } from '../../formats/limits.ts';
import { Warnings } from '../../formats/warnings.ts';
import { sumOf } from '../../model/arrays.ts';
import { Unreadable } from '../../model/errors.ts';
import { CLUSTER_ID } from '../../model/library/library.ts';
import type { Spans } from './layout.ts';
import { checksumOf, CHECKSUMS_KEY, MODEL_KEY } from './manifest.ts';
import { partitionOf } from './paths.ts';
import type { Folder, StoredFile } from './stored-file.ts';

/** The label of a row whose cluster is null or negative, as noise is in many programs. */
export const NO_CLUSTER = -1;
export const ROLES = ['smiles', 'id', CLUSTER_ID];

/** Enough for the footer of one of our parts. hyparquet fetches the rest of a longer one. */
const FOOTER_BYTES = 32_768;
/** A group is unpacked whole, and runs of one value take next to no bytes in the file. */
const MOST_GROUP_ROWS = 20_000_000;
const NULL_PARTITION = /^(null|__HIVE_DEFAULT_PARTITION__)$/i;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

function damaged(path: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof Unreadable) throw cause;
    throw new Error(`The library’s file "${path}" is damaged or incomplete. Copy it again.`, { cause });
  };
}

function withReadErrors(path: string, file: StoredFile): StoredFile {
  const explain = (cause: Error) => {
    const message = `The library’s file "${path}" could not be read. It may have been moved or changed.`;
    throw new Unreadable(cause instanceof DOMException ? message : cause.message, { cause });
  };
  return { ...file, slice: (start, end) => file.slice(start, end).catch(explain) };
}

export async function requireFile(folder: Folder, path: string): Promise<StoredFile> {
  const file = await folder.open(path);
  if (!file) throw new Error(`The library’s file "${path}" is missing.`);
  return withReadErrors(path, file);
}

export class PartFile {
  readonly path: string;
  /** The columns that hold one value a row. */
  readonly fields: readonly SchemaElement[];
  /** The rows of each group. */
  readonly groups: readonly number[];
  readonly #file: StoredFile;
  readonly #metadata: FileMetaData;

  static async open(folder: Folder, path: string): Promise<PartFile> {
    const file = await requireFile(folder, path);
    const options = { geoparquet: false, initialFetchSize: FOOTER_BYTES };
    return new PartFile(path, file, await parquetMetadataAsync(file, options).catch(damaged(path)));
  }

  private constructor(path: string, file: StoredFile, metadata: FileMetaData) {
    this.path = path;
    this.fields = parquetSchema(metadata)
      .children.filter(({ children, element }) => children.length === 0 && element.repetition_type !== 'REPEATED')
      .map(({ element }) => element);
    this.groups = metadata.row_groups.map((group) => Number(group.num_rows));
    this.#file = file;
    this.#metadata = withRawValues(metadata, this.fields);
    for (const group of metadata.row_groups) {
      checkExpansion(path, Number(group.total_byte_size), allowanceFor(file.byteLength));
      if (group.num_rows > MOST_GROUP_ROWS)
        throw new Error(`"${path}" has a row group too large to unpack. Write it with smaller row groups.`);
    }
  }

  get rows(): number {
    return sumOf(this.groups);
  }

  get bytes(): number {
    return this.#file.byteLength;
  }

  /** The digest of the model, if Molscape wrote the file. */
  get model(): string | undefined {
    return this.#noted(MODEL_KEY);
  }

  /** In that spelling, or else in any case. */
  field(name: string): SchemaElement | undefined {
    return (
      this.fields.find((each) => each.name === name) ?? this.fields.find((each) => each.name.toLowerCase() === name)
    );
  }

  /** The column that a library must have and this file lacks, if any. */
  get lacks(): string | undefined {
    if (!this.field('smiles')) return 'smiles';
    return this.field(CLUSTER_ID) || partitionOf(this.path) !== undefined ? undefined : CLUSTER_ID;
  }

  /** The range of a numeric column in a group, by the footer's statistics. */
  spanOf(group: number, name: string): Spans {
    const { columns } = this.#metadata.row_groups[group];
    const statistics = columns.find(({ meta_data }) => meta_data?.path_in_schema[0] === name)?.meta_data?.statistics;
    return [Number(statistics?.min_value ?? -Infinity), Number(statistics?.max_value ?? Infinity)];
  }

  /** Each row's cluster. A Hive folder's name overrules a column, as it does in DuckDB and Spark. */
  async labels(group: number): Promise<Float64Array> {
    const labels = new Float64Array(this.groups[group]);
    const partition = partitionOf(this.path);
    if (partition !== undefined) return labels.fill(this.#labelOf(NULL_PARTITION.test(partition) ? '' : partition));
    const field = this.field(CLUSTER_ID);
    if (!field) return damaged(this.path)(`It has no column ${CLUSTER_ID}.`);
    const toCell = this.#cellReader(field);
    const isPlain = field.type === 'INT32' && !field.scale;
    let row = 0;
    for (const page of await this.#pages(group, field)) {
      for (let i = 0; i < page.length; i++) {
        const value: unknown = page[i];
        labels[row++] = this.#labelOf(isPlain && typeof value === 'number' ? value : toCell(value));
      }
    }
    return labels;
  }

  /** A column's cells at some ascending rows of a group. They are empty if the file has no such column. */
  async cells(group: number, name: string, rows: Uint32Array): Promise<Cell[]> {
    const field = this.field(name);
    if (!field) return Array.from(rows, () => '');
    const toCell = this.#cellReader(field);
    const cells: Cell[] = [];
    let start = 0;
    for (const page of await this.#pages(group, field)) {
      while (rows[cells.length] < start + page.length) cells.push(toCell(page[rows[cells.length] - start]));
      start += page.length;
    }
    return cells;
  }

  #noted(wanted: string): string | undefined {
    return this.#metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;
  }

  /** The file, for reading one column chunk, which hyparquet takes in one slice. Snappy has no checksum of its own. */
  #checked(group: number, name: string): StoredFile {
    // Other programs copy the footer's keys into the files that they write anew.
    const checksums = this.#metadata.created_by === 'hyparquet' && this.#noted(CHECKSUMS_KEY);
    if (!checksums) return this.#file;
    const chunk = group * this.fields.length + this.fields.findIndex((field) => field.name === name);
    const slice = async (start: number, end?: number) => {
      const bytes = await this.#file.slice(start, end);
      const found = checksumOf(new Uint8Array(bytes));
      if (checksums.startsWith(found, chunk * found.length)) return bytes;
      throw new Error('A checksum is wrong.');
    };
    return { ...this.#file, slice };
  }

  #labelOf(cell: Cell): number {
    const label = cell === '' ? NO_CLUSTER : cell instanceof Date ? NaN : Number(cell);
    if (Number.isSafeInteger(label)) return Math.max(NO_CLUSTER, label);
    throw new Error(`"${this.path}" has the ${CLUSTER_ID} "${textOf(cell)}", which is not a whole number below 2⁵³.`);
  }

  #cellReader(field: SchemaElement): (value: unknown) => Cell {
    const toCell = cellReader(field, new Warnings());
    const isText = field.converted_type === 'UTF8' || field.logical_type?.type === 'STRING';
    return (value) => (isText && value instanceof Uint8Array ? utf8.decode(value) : toCell(value));
  }

  async #pages(group: number, { name }: SchemaElement): Promise<DecodedArray[]> {
    const only = this.#metadata.row_groups[group];
    const pages: DecodedArray[] = [];
    if (only.num_rows === 0n) return pages;
    await parquetRead({
      file: this.#checked(group, name),
      metadata: { ...this.#metadata, row_groups: [only], num_rows: only.num_rows },
      compressors,
      columns: [name],
      utf8: false,
      geoparquet: false,
      // Most rows of a group are not wanted, so text stays as bytes until it is.
      parsers: { stringFromBytes: (bytes) => bytes },
      onChunk: ({ columnData }) => void pages.push(columnData),
    }).catch(damaged(this.path));
    const rows = pages.reduce((sum, { length }) => sum + length, 0);
    return rows === this.groups[group] ? pages : damaged(this.path)('A column has the wrong length.');
  }
}
