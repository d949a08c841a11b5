import type { Batch, Cells, ExportFormat, Field, Part } from '../../formats/write.ts';
import { batchesOf, gather } from '../../model/arrays.ts';
import { cellText, type Column, type TextColumn } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import type { OwnFeatures } from '../../model/features/own-features.ts';
import { denseRow, type Vectors } from '../../model/features/vectors.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { computeEach, type Rescue } from '../chemistry.ts';
import { computePool, runRdkit } from '../pools.ts';

export type OwnVectors = OwnFeatures & { readonly data: Vectors };

export interface Table {
  readonly molecules: Molecules;
  readonly ids: TextColumn;
  readonly columns: readonly Column[];
  /** One for each column. */
  readonly fields: readonly Field[];
  readonly vectors: readonly OwnVectors[];
}

const STAGE = 'Exporting';
/** A batch is made in one go on the page's thread. */
const BATCH = { rows: 2000, cells: 20_000 };
/** Copying a vector is this much quicker than writing out cells. */
const NUMBERS_A_CELL = 20;
/** Rows whose molblocks are held at once: some 30 MB. */
const WINDOW = 10_000;

function isQualified(column: Column, rows: Uint32Array): boolean {
  const qualifiers = column.kind === 'number' ? column.qualifiers : undefined;
  return qualifiers !== undefined && rows.some((row) => qualifiers[row] > 0);
}

/** `order` is the rows of all the parts, one after another. */
export function withUnqualified(parts: readonly Part[], order: Uint32Array, columns: readonly Column[]): Part[] {
  const qualified = [...columns.keys()].filter((at) => isQualified(columns[at], order));
  let end = 0;
  return parts.map((part) => {
    const rows = order.subarray(end, (end += part.size));
    return { ...part, unqualified: qualified.filter((at) => !isQualified(columns[at], rows)) };
  });
}

function isEmpty(column: Column, rows: Uint32Array): boolean {
  const values = column.kind === 'text' ? column.codes : column.values;
  return rows.every((row) => (column.kind === 'text' ? values[row] < 0 : Number.isNaN(values[row])));
}

export async function fieldsOf(columns: readonly Column[], rows: Uint32Array, signal: AbortSignal): Promise<Field[]> {
  const fields: Field[] = [];
  for (const column of columns) {
    await breathe(signal);
    fields.push({
      name: column.name,
      kind: isQualified(column, rows) ? 'text' : column.kind,
      isEmpty: isEmpty(column, rows),
    });
  }
  return fields;
}

function textsOf(column: Column, rows: Uint32Array): string[] {
  return Array.from(rows, (row) => cellText(column, row));
}

function cellsOf(column: Column, { kind }: Field, rows: Uint32Array): Cells {
  return column.kind === 'text' || kind === 'text' ? textsOf(column, rows) : gather(column.values, rows);
}

const undrawn: Rescue<string> = (structure, signal) =>
  runRdkit(computePool, [structure], (remote, one) => remote.undrawnMolblocks(one), signal);

/** Fetched in the source's order, since molblocks are stored in compressed runs and a sorted list jumps among them. */
async function molblocksOf(molecules: Molecules, rows: Uint32Array, task: Task, advance: (count: number) => void) {
  const ordered = rows.toSorted((a, b) => molecules.rows[a] - molecules.rows[b]);
  const molblocks = new Map<number, string>();
  const areReactions = can(molecules, 'react');
  let at = 0;
  for await (const batch of computeEach(
    molecules,
    ordered,
    (remote, some) => (areReactions ? remote.rxnBlocks(some) : remote.molblocks(some)),
    STAGE,
    task,
    areReactions ? undefined : undrawn,
  )) {
    for (const molblock of batch) molblocks.set(ordered[at++], molblock);
    advance(batch.length);
  }
  return molblocks;
}

/** The rows in the given order. Structures go out as they came, where the format allows. */
export async function* batchesFor(
  format: ExportFormat,
  { molecules, ids, columns, fields, vectors }: Table,
  rows: Uint32Array,
  task: Task,
): AsyncGenerator<Batch> {
  const cells = vectors.reduce((sum, { data }) => sum + data.width / NUMBERS_A_CELL, columns.length + 2);
  const size = Math.min(BATCH.rows, Math.ceil(BATCH.cells / cells));
  let done = 0;
  const advance = (count: number) => task.report({ stage: STAGE, fraction: (done += count) / rows.length });
  advance(0);
  for (const window of batchesOf(rows, WINDOW)) {
    const molblocks = ['sdf', 'rxn', 'rdf'].includes(format.id)
      ? await molblocksOf(molecules, window, quietly(task), advance)
      : undefined;
    for (const batch of batchesOf(window, size)) {
      await breathe(task.signal);
      if (!molblocks) advance(batch.length);
      yield {
        structures: can(molecules, 'write')
          ? Array.from(batch, (row) => molblocks?.get(row) ?? smilesAt(molecules, row))
          : [],
        ids: textsOf(ids, batch),
        values: columns.map((column, at) => cellsOf(column, fields[at], batch)),
        vectors: vectors.map((own) =>
          Array.from(gather(own.rows, batch), (entry) => (entry < 0 ? null : denseRow(own.data, entry))),
        ),
      };
    }
  }
}
