// Lining up a file of features with a space's molecules.

import { allRows } from '../arrays.ts';
import { cellText, uniqueName, type Column } from '../column.ts';
import { countIn } from '../contents.ts';
import { spreadColumns, type Match } from '../join.ts';
import { allColumns, columnNames, columnOf, featureNames, recorded, type Space } from '../space.ts';
import { breathe } from '../task.ts';
import { packTexts, textAt, textCount } from '../texts.ts';
import { countOf } from '../wording.ts';
import { dataPhrase, entryCount, type FeatureFile, type OwnFeatures } from './own-features.ts';

export interface FeatureMatch extends Omit<Match, 'key' | 'repeated'> {
  /** The space's column that was matched on. Absent for a file without ids, which is matched by order. */
  readonly key?: string;
  /** For each entry, what it was matched by: its id, or else the number of a record. */
  readonly texts: readonly string[];
}

const STRIDE = 4096;
const GUESS_ROWS = 2000;

/** The numbers from 1 to `count`, but for the rejected records. */
export function acceptedRecords(count: number, rejected: readonly { readonly record: number }[]): Uint32Array {
  const skipped = new Set(rejected.map(({ record }) => record));
  return allRows(count + 1).filter((record) => record > 0 && !skipped.has(record));
}

function recordsOf({ report }: Space): Uint32Array {
  return acceptedRecords(report.read, report.rejected);
}

/** The text by which each molecule is matched. */
function keyReader(space: Space, key: string | undefined): (row: number) => string {
  const column = key === undefined ? undefined : columnOf(space, key);
  if (column) return (row) => cellText(column, row);
  const records = recordsOf(space);
  return (row) => String(records[row]);
}

/** The columns that may hold a file's ids. A measured number could match one only by chance. */
export function keyColumns(space: Space): Column[] {
  const isWhole = (value: number) => Number.isInteger(value) || Number.isNaN(value);
  return allColumns(space).filter(
    (column) => column.kind === 'text' || (column.kind === 'number' && column.values.every(isWhole)),
  );
}

/** The column with most of the file's ids in a sample of its rows. A tie goes to the space's ids. */
async function guessKey(space: Space, ids: ReadonlyMap<string, number>, signal: AbortSignal): Promise<string> {
  const count = Math.min(GUESS_ROWS, space.size);
  const sample = Array.from(allRows(count), (i) => Math.floor((i * space.size) / count));
  let best = { name: space.ids.name, hits: 0 };
  for (const column of keyColumns(space)) {
    await breathe(signal);
    const hits = new Set(sample.map((row) => cellText(column, row)).filter((text) => ids.has(text))).size;
    if (hits > best.hits) best = { name: column.name, hits };
  }
  return best.name;
}

/** For each entry, the space's record that it stands for. The file may count the space's rejected records, or not. */
function recordsByOrder(space: Space, { data, rejected }: FeatureFile): string[] {
  const count = entryCount(data) + rejected.length;
  const { read } = space.report;
  const entries = acceptedRecords(count, rejected);
  if (count === read) return Array.from(entries, String);
  const records = recordsOf(space);
  if (count === space.size) return Array.from(entries, (entry) => String(records[entry - 1]));
  const before = read === space.size ? '' : `, from ${countOf(read, 'record')}`;
  throw new Error(
    `The file has no ids, so only its order could match it. But it has ${countOf(count, 'row')}, and ${space.name} has ${countIn(space, space.size)}${before}.`,
  );
}

/** `wanted` names the space's column that holds the file's ids. Ids match only if they are the same text. */
export async function matchFeatures(
  space: Space,
  file: FeatureFile,
  wanted: string | undefined,
  signal: AbortSignal,
): Promise<FeatureMatch> {
  if (!file.ids && wanted !== undefined) throw new Error(`The file has no ids to match with "${wanted}".`);
  const texts = file.ids ?? recordsByOrder(space, file);
  const entries = new Map<string, number>();
  for (const [entry, text] of texts.entries()) {
    if (entry % STRIDE === 0) await breathe(signal);
    entries.set(text, entry);
  }
  const key = file.ids && (wanted ?? (await guessKey(space, entries, signal)));
  const keyAt = keyReader(space, key);
  const rows = new Int32Array(space.size);
  const isUsed = new Uint8Array(texts.length);
  const lacking = new Set<string>();
  for (let row = 0; row < space.size; row++) {
    if (row % STRIDE === 0) await breathe(signal);
    const text = keyAt(row);
    rows[row] = (text === '' ? undefined : entries.get(text)) ?? -1;
    if (rows[row] >= 0) isUsed[rows[row]] = 1;
    else lacking.add((key !== undefined && text) || cellText(space.ids, row));
  }
  return {
    key,
    texts,
    rows,
    matched: matchedRows(rows).length,
    moleculesWithoutRow: [...lacking],
    rowsWithoutMolecule: texts.filter((_, entry) => !isUsed[entry]).map((text) => (file.ids ? text : `row ${text}`)),
  };
}

/** The molecules that have an entry. */
export function matchedRows(rows: Int32Array): Uint32Array {
  return allRows(rows.length).filter((row) => rows[row] >= 0);
}

/** The file's name without its endings. */
export function featuresNameOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.\w+(\.gz)?$/i, '');
}

/** The space with the file's features as its last, and with the file's columns. Nothing of its own is replaced. */
export function withFeatures(
  space: Space,
  fileName: string,
  { data, columns }: FeatureFile,
  { key, texts, rows, matched }: FeatureMatch,
  wantedName = featuresNameOf(fileName),
): Space {
  const name = uniqueName(wantedName, new Set(featureNames(space)));
  const own = { name, data, rows, keys: { column: key, texts: packTexts(texts) } };
  const by = key === undefined ? 'order' : `“${key}”`;
  const summary = `Joined ${dataPhrase(data)} from ${fileName} by ${by}, for ${countIn(space, matched)}`;
  return {
    ...space,
    columns: [...space.columns, ...spreadColumns(space, columns, rows)],
    ownFeatures: [...(space.ownFeatures ?? []), own],
    steps: [
      ...space.steps,
      recorded({ operation: 'join', summary, parameters: { file: fileName, key, features: name } }),
    ],
  };
}

/**
 * The features of a space, for the same file after a correction or another reading. A record keeps its entry, and one
 * that had none is matched as the join matched.
 */
export function carriedFeatures(before: Space, after: Space): readonly OwnFeatures[] | undefined {
  const sheetOf = ({ molecules }: Space) => molecules.source.reading.sheet;
  const isWhole = !before.steps.some(({ operation }) => operation === 'subset' || operation === 'combine');
  const isSameTable = isWhole && before.report.read === after.report.read && sheetOf(before) === sheetOf(after);
  const kept = after.ownFeatures ?? [];
  const [earlier, records] = [recordsOf(before), recordsOf(after)];
  const carried = before.ownFeatures
    ?.filter(({ name }) => !kept.some((own) => own.name === name))
    .map((own) => {
      const byRecord = new Int32Array(after.report.read + 1).fill(-1);
      if (isSameTable) earlier.forEach((record, row) => (byRecord[record] = own.rows[row]));
      const rows = Int32Array.from(records, (record) => byRecord[record]);
      const { column, texts } = own.keys ?? {};
      const canMatch = column === undefined ? isSameTable : columnNames(after).includes(column);
      if (!texts || !canMatch || !rows.includes(-1)) return { ...own, rows };
      const entries = new Map(Array.from(allRows(textCount(texts)), (entry) => [textAt(texts, entry), entry]));
      const keyAt = keyReader(after, column);
      return { ...own, rows: rows.map((entry, row) => (entry < 0 ? (entries.get(keyAt(row)) ?? -1) : entry)) };
    });
  return carried ? [...kept, ...carried] : after.ownFeatures;
}
