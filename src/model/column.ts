import { gather } from './arrays.ts';
import { packTexts, textAt, type Texts } from './texts.ts';

/** How a measured value relates to its number, as in `>10000`. A column stores the index into this list. */
export const QUALIFIERS = ['', '<', '>', '<=', '>=', '~'] as const;

export interface NumberColumn {
  readonly kind: 'number';
  readonly name: string;
  /** NaN is missing. */
  readonly values: Float64Array;
  /** Indices into `QUALIFIERS`. Absent when no value has one. */
  readonly qualifiers?: Uint8Array;
}

export interface DateColumn {
  readonly kind: 'date';
  readonly name: string;
  /** Milliseconds since 1970, UTC. NaN is missing. */
  readonly values: Float64Array;
}

export interface TextColumn {
  readonly kind: 'text';
  readonly name: string;
  /** Indices into `labels`; −1 is missing. Storing and combining renumber them, so they mean nothing by themselves. */
  readonly codes: Int32Array;
  /** Each distinct text once. A subset shares its parent's labels, so some may be unused. */
  readonly labels: Texts;
}

export type Column = NumberColumn | DateColumn | TextColumn;

/** Milliseconds. */
export const DAY = 86_400_000;

/** ISO 8601, without the time of day at midnight. */
export function formatDate(milliseconds: number): string {
  const iso = new Date(milliseconds).toISOString();
  return milliseconds % DAY === 0 ? iso.slice(0, 10) : iso.replace('.000Z', 'Z');
}

const IS_LIMIT = QUALIFIERS.map((sign) => /[<>]/.test(sign));

/** Whether a value, such as `>10000`, says only on which side of its number the truth lies. */
export function isLimit(column: Column, row: number): boolean {
  return column.kind === 'number' && IS_LIMIT[column.qualifiers?.[row] ?? 0];
}

export function limitsIn(column: Column): number {
  const qualifiers = column.kind === 'number' ? column.qualifiers : undefined;
  return qualifiers?.reduce((count, sign) => count + Number(IS_LIMIT[sign]), 0) ?? 0;
}

/** A cell as text that loses nothing. A missing value is the empty string. */
export function cellText(column: Column, row: number): string {
  if (column.kind === 'text') return column.codes[row] < 0 ? '' : textAt(column.labels, column.codes[row]);
  const value = column.values[row];
  if (Number.isNaN(value)) return '';
  return column.kind === 'date' ? formatDate(value) : QUALIFIERS[column.qualifiers?.[row] ?? 0] + String(value);
}

/** The empty string is missing. */
export function textColumn(name: string, cells: Iterable<string>): TextColumn {
  const codeOf = new Map<string, number>();
  const codes = Int32Array.from(cells, (cell) => {
    if (cell === '') return -1;
    const code = codeOf.get(cell) ?? codeOf.size;
    codeOf.set(cell, code);
    return code;
  });
  return { kind: 'text', name, codes, labels: packTexts(codeOf.keys()) };
}

/** The column at the given rows. Nothing is copied until its values are first read. */
export function takeColumn<C extends Column>(column: C, rows: Uint32Array): C;
export function takeColumn(column: Column, rows: Uint32Array): Column {
  if (column.kind === 'text') {
    let codes: Int32Array | undefined;
    return {
      kind: 'text',
      name: column.name,
      labels: column.labels,
      get codes() {
        return (codes ??= gather(column.codes, rows));
      },
    };
  }
  let values: Float64Array | undefined;
  let qualifiers: Uint8Array | undefined;
  return {
    kind: column.kind,
    name: column.name,
    get values() {
      return (values ??= gather(column.values, rows));
    },
    get qualifiers() {
      return (qualifiers ??=
        column.kind === 'number' ? column.qualifiers && gather(column.qualifiers, rows) : undefined);
    },
  };
}

/** `name`, or `name (2)`, `name (3)`, … if that is taken. */
export function uniqueName(name: string, taken: ReadonlySet<string>): string {
  let unique = name;
  for (let copy = 2; taken.has(unique); copy++) unique = `${name} (${copy})`;
  return unique;
}
