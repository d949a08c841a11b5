import { countOf } from '../../model/wording.ts';
import { textColumn, uniqueName, type Column } from '../../model/column.ts';
import { SOURCE_FILE, type ReadOptions, type Table } from '../../model/records.ts';
import { stemOf } from '../file-names.ts';
import { shortened } from '../limits.ts';
import { quoted } from '../warnings.ts';
import { typeColumns } from './column-types.ts';
import { guessActivityColumn, guessIdColumn } from './roles.ts';
import type { Sheet } from './sheet.ts';
import { unite, type Piece } from './unite.ts';

const MOST_WARNINGS = 30;

interface Outcome {
  /** How many records were handed out. The sheets may be further on. */
  readonly read: number;
  /** Counts records across the sheets, in ascending order. */
  readonly loaded: Uint32Array;
  readonly options: ReadOptions;
  /** Those that belong to no sheet. */
  readonly warnings: readonly string[];
}

/** What one file gives to the table. */
interface Part {
  readonly sheet: Sheet;
  /** Rows of the sheet. */
  readonly loaded: Uint32Array;
  readonly rejected: Uint32Array;
  /** The number of records in the files before this one. */
  readonly offset: number;
  /** The id of a file's only molecule. */
  readonly fileId?: string;
  readonly idColumn?: string;
}

type Fate = 'loaded' | 'rejected';

function otherRows(rows: Uint32Array, count: number): Uint32Array {
  const others = new Uint32Array(count - rows.length);
  for (let row = 0, seen = 0; row < count; row++) {
    if (rows[seen] === row) seen++;
    else others[row - seen] = row;
  }
  return others;
}

export function idColumnOf(sheet: Sheet, rows: Uint32Array, chosen?: string): string | undefined {
  if (chosen !== undefined) {
    if (sheet.allNames.includes(chosen)) return chosen;
    sheet.about.warnings.add(`There is no column ${quoted(chosen)} for the ids.`);
  }
  return guessIdColumn(sheet, rows);
}

export function areNamedByFile(sheets: readonly Sheet[], { idColumn }: ReadOptions): boolean {
  return idColumn === undefined && sheets.length > 1 && sheets.every(({ rowCount }) => rowCount <= 1);
}

/** What the sheets say of themselves. */
export function descriptionOf(sheets: readonly Sheet[]) {
  return {
    format: [...new Set(sheets.map(({ about }) => about.format))].filter(Boolean).join(', '),
    columnNames: [...new Set(sheets.flatMap(({ allNames }) => allNames))],
    structureColumn: sheets.find(({ about }) => about.structureColumn)?.about.structureColumn,
  };
}

function partsOf(sheets: readonly Sheet[], { read, loaded, options }: Outcome): Part[] {
  const areIdsFileNames = areNamedByFile(sheets, options);
  let next = 0;
  let end = 0;
  return sheets.map((sheet) => {
    const [offset, start] = [next, end];
    next = Math.min(read, offset + sheet.rowCount);
    while (end < loaded.length && loaded[end] < next) end++;
    const rows = loaded.slice(start, end).map((record) => record - offset);
    const rejected = otherRows(rows, next - offset);
    const ids = areIdsFileNames
      ? { fileId: stemOf(sheet.about.fileName) }
      : { idColumn: idColumnOf(sheet, rows.length > 0 ? rows : rejected, options.idColumn) };
    return { sheet, loaded: rows, rejected, offset, ...ids };
  });
}

function dataColumns({ sheet, loaded, idColumn }: Part): Column[] {
  const names = sheet.allNames.filter((name) => {
    if (name === idColumn || name === sheet.about.structureColumn) return false;
    // An empty column that the file does not name is no column: SDF without titles, SMILES without names.
    const isNamed = name !== sheet.titleName && sheet.about.naming !== 'position';
    return isNamed || sheet.cells(name, loaded).some(Boolean);
  });
  return typeColumns(sheet, names, loaded);
}

function unitedColumns(parts: readonly Part[], rowCount: number): Column[] {
  if (parts.length === 1) return dataColumns(parts[0]);
  const piecesByName = new Map<string, Piece[]>();
  let start = 0;
  for (const part of parts) {
    for (const column of dataColumns(part)) {
      const pieces = piecesByName.get(column.name) ?? [];
      pieces.push({ sheet: part.sheet, rows: part.loaded, start, column });
      piecesByName.set(column.name, pieces);
    }
    start += part.loaded.length;
  }
  return Array.from(piecesByName, ([name, pieces]) => unite(name, pieces, rowCount));
}

function idsOf(parts: readonly Part[], fate: Fate): string[] {
  const ids = parts.map(({ sheet, offset, fileId, idColumn, [fate]: rows }) => {
    const cells = idColumn === undefined ? [] : sheet.cells(idColumn, rows);
    return Array.from(rows, (row, i) => fileId || cells[i] || String(offset + row + 1));
  });
  return ids.length === 1 ? ids[0] : ids.flat();
}

/** No column for a single file. */
function sourceColumns(parts: readonly Part[], fate: Fate, name: string) {
  if (parts.length < 2) return [];
  const fileNames = parts.flatMap((part) => Array<string>(part[fate].length).fill(part.sheet.about.fileName));
  return [textColumn(name, fileNames)];
}

function rejectedColumns(parts: readonly Part[], columns: readonly Column[]) {
  const withRejected = parts.filter(({ rejected }) => rejected.length > 0);
  const cellsOf = (name: string) => withRejected.flatMap(({ sheet, rejected }) => sheet.cells(name, rejected));
  return columns.map(({ name }) => textColumn(name, cellsOf(name).map(shortened)));
}

export function warningsOf(sheets: readonly Sheet[], general: readonly string[]): string[] {
  const prefix = ({ about }: Sheet) => (sheets.length + general.length > 1 ? `${about.fileName}: ` : '');
  const own = sheets.flatMap((sheet) => sheet.about.warnings.sentences().map((sentence) => prefix(sheet) + sentence));
  const all = [...general, ...own];
  const more = all.length - MOST_WARNINGS;
  return more > 1 ? [...all.slice(0, MOST_WARNINGS), `There are ${countOf(more, 'more warning')}.`] : all;
}

/** One table from the sheets of all files. */
export function assembleTable(sheets: readonly Sheet[], outcome: Outcome): Table {
  const parts = partsOf(sheets, outcome);
  const data = unitedColumns(parts, outcome.loaded.length);
  const sourceName = uniqueName(SOURCE_FILE, new Set(data.map(({ name }) => name)));
  const columns = [...data, ...sourceColumns(parts, 'loaded', sourceName)];
  const taken = new Set(columns.map(({ name }) => name));
  const named = parts.find(({ sheet, idColumn }) => idColumn !== undefined && idColumn !== sheet.titleName);
  const ownName = named?.sheet.about.naming === 'position' ? undefined : named?.idColumn;
  const idName = uniqueName(ownName ?? (taken.has('ID') && !taken.has('Title') ? 'Title' : 'ID'), taken);
  const { activityColumn } = outcome.options;
  return {
    reading: {
      ...descriptionOf(sheets),
      idColumn: named?.idColumn,
      activityColumn: activityColumn && taken.has(activityColumn) ? activityColumn : guessActivityColumn(data),
      ...sheets.find(({ about }) => about.workbook)?.about.workbook,
      warnings: warningsOf(sheets, outcome.warnings),
    },
    ids: textColumn(idName, idsOf(parts, 'loaded')),
    columns,
    rejectedCells: [
      textColumn(idName, idsOf(parts, 'rejected').map(shortened)),
      ...rejectedColumns(parts, data),
      ...sourceColumns(parts, 'rejected', sourceName),
    ],
  };
}
