import { textColumn, uniqueName, type Column, type TextColumn } from '../../model/column.ts';
import type { ReadOptions, Table } from '../../model/records.ts';
import { counted, quoted } from '../warnings.ts';
import { asText, typeColumns } from './column-types.ts';
import { isMissingValue } from './numbers.ts';
import { guessActivityColumn, guessIdColumn } from './roles.ts';
import type { Sheet } from './sheet.ts';

/** What one file gives to the table. */
interface Part {
  readonly sheet: Sheet;
  /** The loaded rows of the sheet. */
  readonly rows: Uint32Array;
  /** The number of records in the files before this one. */
  readonly offset: number;
  readonly idColumn?: string;
  readonly columns: ReadonlyMap<string, Column>;
}

/** Every name that the user may choose for the ids. */
export function columnNamesOf(sheet: Sheet): string[] {
  return sheet.about.naming === 'fields' ? [sheet.titleName, ...sheet.names] : sheet.names;
}

function partOf(sheet: Sheet, rows: Uint32Array, offset: number, { idColumn: chosen }: ReadOptions): Part {
  const isChosen = chosen !== undefined && columnNamesOf(sheet).includes(chosen);
  if (chosen !== undefined && !isChosen) sheet.about.warnings.add(`There is no column ${quoted(chosen)} for the ids.`);
  const idColumn = isChosen ? chosen : guessIdColumn(sheet, rows);
  const names = columnNamesOf(sheet).filter((name) => {
    if (name === idColumn || name === sheet.about.structureColumn) return false;
    // An empty column that the file does not name is no column: SDF without titles, SMILES without names.
    const isNamed = name !== sheet.titleName && sheet.about.naming !== 'position';
    return isNamed || sheet.cells(name, rows).some(Boolean);
  });
  const columns = new Map(typeColumns(sheet, names, rows).map((column) => [column.name, column]));
  return { sheet, rows, offset, idColumn, columns };
}

function partsOf(sheets: readonly Sheet[], loaded: Uint32Array, options: ReadOptions): Part[] {
  let offset = 0;
  let end = 0;
  return sheets.map((sheet) => {
    const start = end;
    while (end < loaded.length && loaded[end] < offset + sheet.rowCount) end++;
    const rows = loaded.slice(start, end).map((record) => record - offset);
    const part = partOf(sheet, rows, offset, options);
    offset += sheet.rowCount;
    return part;
  });
}

function cellsOf({ sheet, rows, columns }: Part, name: string): string[] {
  return columns.has(name) ? sheet.cells(name, rows) : Array<string>(rows.length).fill('');
}

/** Each file is typed by itself, since one may have decimal commas and the next decimal points. */
function unite(name: string, parts: readonly Part[], rowCount: number): Column {
  const holders = parts.filter((part) => part.columns.has(name) && !cellsOf(part, name).every(isMissingValue));
  const kinds = new Set(holders.map((part) => part.columns.get(name)?.kind));
  const [kind] = kinds;
  if (kinds.size > 1) {
    const { warnings } = (holders.find((part) => part.columns.get(name)?.kind === 'text') ?? holders[0]).sheet.about;
    warnings.add(`Column ${quoted(name)} is kept as text, because its values are of another kind than in other files.`);
  }
  if (kinds.size > 1 || kind === 'text' || kind === undefined) {
    return asText(
      name,
      parts.flatMap((part) => cellsOf(part, name)),
    );
  }
  const values = new Float64Array(rowCount).fill(NaN);
  let qualifiers: Uint8Array | undefined;
  let start = 0;
  for (const { columns, rows } of parts) {
    const column = columns.get(name);
    if (column?.kind === kind) values.set(column.values, start);
    if (column?.kind === 'number' && column.qualifiers) {
      (qualifiers ??= new Uint8Array(rowCount)).set(column.qualifiers, start);
    }
    start += rows.length;
  }
  return { kind, name, values, ...(qualifiers && { qualifiers }) };
}

function unitedColumns(parts: readonly Part[], rowCount: number): Column[] {
  if (parts.length === 1) return [...parts[0].columns.values()];
  const names = new Set(parts.flatMap((part) => [...part.columns.keys()]));
  const sources = parts.flatMap(({ sheet, rows }) => Array<string>(rows.length).fill(sheet.about.fileName));
  const columns = Array.from(names, (name) => unite(name, parts, rowCount));
  return [...columns, textColumn(uniqueName('Source file', names), sources)];
}

function idsOf(parts: readonly Part[], name: string): TextColumn {
  const ids = parts.map(({ sheet, rows, offset, idColumn }) => {
    const cells = idColumn === undefined ? [] : sheet.cells(idColumn, rows);
    return Array.from(rows, (row, i) => cells[i] || String(offset + row + 1));
  });
  return textColumn(name, ids.length === 1 ? ids[0] : ids.flat());
}

const MOST_WARNINGS = 30;

function warningsOf(sheets: readonly Sheet[]): string[] {
  const all = sheets.flatMap(({ about }) =>
    about.warnings.sentences().map((sentence) => (sheets.length > 1 ? `${about.fileName}: ${sentence}` : sentence)),
  );
  const more = all.length - MOST_WARNINGS;
  return more > 1 ? [...all.slice(0, MOST_WARNINGS), `There are ${counted(more, 'more warning')}.`] : all;
}

/** One table from the sheets of all files. `loaded` counts records across them, in ascending order. */
export function assembleTable(sheets: readonly Sheet[], loaded: Uint32Array, options: ReadOptions): Table {
  const parts = partsOf(sheets, loaded, options);
  const columns = unitedColumns(parts, loaded.length);
  const taken = new Set(columns.map(({ name }) => name));
  const named = parts.find(({ sheet, idColumn }) => idColumn !== undefined && idColumn !== sheet.titleName);
  const idName = named?.sheet.about.naming === 'position' ? undefined : named?.idColumn;
  return {
    reading: {
      format: [...new Set(sheets.map(({ about }) => about.format))].join(', '),
      columnNames: [...new Set(sheets.flatMap(columnNamesOf))],
      structureColumn: sheets.find(({ about }) => about.structureColumn)?.about.structureColumn,
      idColumn: named?.idColumn,
      activityColumn: guessActivityColumn(columns),
      warnings: warningsOf(sheets),
    },
    ids: idsOf(parts, uniqueName(idName ?? (taken.has('ID') ? 'Title' : 'ID'), taken)),
    columns,
    rejectedCells: [],
  };
}
