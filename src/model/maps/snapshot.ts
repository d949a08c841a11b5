// What a shared HTML file holds of a view, as JSON. The file carries its own viewer, so this needs no version.

import type { Column } from '../column.ts';
import type { Pose, Sheet } from '../sheet.ts';
import { packTexts, textAt, textCount } from '../texts.ts';
import type { Label } from './explanation.ts';

/** The most that one file takes. A hover card has no room for more columns. */
export const SNAPSHOT_LIMITS = { rows: 250_000, columns: 12, bytes: 50e6 };

/** The ids of the page's elements that hold its parts, each gzipped and in Base64. */
export type Part = 'snapshot' | 'drawer' | 'rdkit' | 'licences';

/** JSON writes NaN as null. */
type Numbers = readonly (number | null)[];

export type PlainColumn =
  | {
      readonly kind: 'text';
      readonly name: string;
      readonly codes: readonly number[];
      readonly labels: readonly string[];
    }
  | {
      readonly kind: 'number' | 'date';
      readonly name: string;
      readonly values: Numbers;
      readonly qualifiers?: readonly number[];
    };

export interface SnapshotLines {
  /** For the legend. */
  readonly label: string;
  readonly style: 'plain' | 'marked' | 'traced';
  readonly edges: readonly number[];
}

/** The labels for one level of zoom. `sample` is the rows that were searched, unless all were. */
export interface LabelTier {
  /** Pixels for one unit of the map. */
  readonly fromScale: number;
  readonly labels: readonly (Pick<Label, 'anchor' | 'fragment'> & {
    readonly rows: readonly number[];
    readonly hits: readonly number[];
    readonly sample?: readonly number[];
  })[];
}

export interface Snapshot extends Pick<Sheet, 'axes' | 'color' | 'size'> {
  readonly name: string;
  /** How the map was made, and which rows it shows. */
  readonly caption: string;
  /** Absent for entries. */
  readonly smiles?: readonly string[];
  readonly reactions?: boolean;
  /** The ids come first. */
  readonly columns: readonly PlainColumn[];
  /** Absent with `axes`. */
  readonly map?: { readonly x: Numbers; readonly y: Numbers };
  readonly states: readonly number[];
  readonly pose?: Pose;
  readonly lines: readonly SnapshotLines[];
  /** The coarsest first. */
  readonly labels: readonly LabelTier[];
}

/** The columns that the map itself shows, which must go into the file. */
export function shownColumns({ axes, color, size }: Sheet): string[] {
  return [...new Set([axes?.x, axes?.y, color, size].flatMap((channel) => channel?.column ?? []))];
}

/** A subset shares its parent's labels. Those of other rows must not go along. */
export function toPlain(column: Column): PlainColumn {
  const { name } = column;
  if (column.kind !== 'text') {
    const qualifiers = column.kind === 'number' && column.qualifiers;
    return { kind: column.kind, name, values: [...column.values], ...(qualifiers && { qualifiers: [...qualifiers] }) };
  }
  const places = new Int32Array(textCount(column.labels)).fill(-1);
  for (const code of column.codes) places[code] = 0;
  const labels: string[] = [];
  places.forEach((place, code) => place < 0 || (places[code] = labels.push(textAt(column.labels, code)) - 1));
  return { kind: 'text', name, codes: Array.from(column.codes, (code) => places[code] ?? -1), labels };
}

export const toNumbers = (values: Numbers) => Float64Array.from(values, (value) => value ?? NaN);

export function fromPlain(column: PlainColumn): Column {
  if (column.kind === 'text')
    return { ...column, codes: Int32Array.from(column.codes), labels: packTexts(column.labels) };
  const { kind, name, values, qualifiers } = column;
  return { kind, name, values: toNumbers(values), ...(qualifiers && { qualifiers: Uint8Array.from(qualifiers) }) };
}
