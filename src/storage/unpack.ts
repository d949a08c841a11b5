import type { Column, TextColumn } from '../model/column.ts';
import type { OwnFeatures } from '../model/features/own-features.ts';
import type { Report } from '../model/records.ts';
import { NO_SELECTION } from '../model/selection.ts';
import type { Workspace } from '../model/sheet.ts';
import { createSpace, type MolblockChunk, type Source } from '../model/space.ts';
import { textAt, textCount, type Texts } from '../model/texts.ts';
import { decodeData, decodeEntries } from './feature-bytes.ts';
import type { Field, FieldsOf, FieldType, FieldTypes } from './fields.ts';
import type { Manifest, SourceEntry, SpaceEntry } from './manifest.ts';
import { restoreView, withChosenLabels } from './view.ts';

/** Where the tables of a workspace come from. */
export interface Tables {
  readonly signal: AbortSignal;
  read<const Types extends FieldTypes>(path: string, types: Types): Promise<FieldsOf<Types>>;
  /** Says which object a table became. See `Namer`. */
  remember?(content: object, path: string): void;
}

export async function unpack({ sources, features = [], spaces, active }: Manifest, tables: Tables): Promise<Workspace> {
  // All tables are asked for at once, so that they can be read side by side.
  const loading = sources.map((entry) => readSource(entry, tables));
  const readOwn = ownReader(features, tables);
  const sheets = spaces.map((entry) => readSheet(entry, loading[entry.source], readOwn, tables));
  const [loaded] = await Promise.all([Promise.all(sheets), ...loading]);
  return { sheets: loaded, active: Math.max(0, Math.min(active, spaces.length - 1)) };
}

function checkRows(what: string, rows: Uint32Array, size: number): Uint32Array {
  for (let i = 0; i < rows.length; i++) if (rows[i] >= size) throw new Error(`${what} has a row that does not exist`);
  return rows;
}

const textsOf = ({ bytes, offsets }: Texts): Texts => ({ bytes, offsets });

async function readSource(entry: SourceEntry, tables: Tables): Promise<Source> {
  const { molecules: path, cleaned, withoutStructures, reactions, options, reading, fingerprintBits: width } = entry;
  const [{ smiles, fingerprint }, original, molblocks, originalMolblocks] = await Promise.all([
    tables.read(path, { smiles: 'string', fingerprint: 'bytes' }),
    cleaned ? tables.read(path, { original_smiles: 'string' }) : undefined,
    readMolblocks(entry.molblocks, tables),
    readMolblocks(entry.originalMolblocks, tables),
  ]);
  const source = {
    files: [],
    options,
    reading,
    withoutStructures,
    reactions,
    smiles: textsOf(smiles),
    molblocks,
    originals: original && { smiles: textsOf(original.original_smiles), molblocks: originalMolblocks },
    fingerprints: {
      width,
      bits: new Uint16Array(fingerprint.bytes.buffer),
      offsets: fingerprint.offsets.map((offset) => offset / 2),
    },
  };
  tables.remember?.(source, path);
  return source;
}

async function readMolblocks(path: string | undefined, tables: Tables): Promise<MolblockChunk[]> {
  if (path === undefined) return [];
  const { first_row, count, gzipped_json } = await tables.read(path, {
    first_row: 'integer',
    count: 'integer',
    gzipped_json: 'bytes',
  });
  const { bytes, offsets } = gzipped_json;
  const all = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const chunks = Array.from(first_row.values, (firstRow, i) => ({
    firstRow,
    count: count.values[i],
    blob: all.slice(offsets[i], offsets[i + 1]),
  }));
  tables.remember?.(chunks, path);
  return chunks;
}

function typesOf(columns: SpaceEntry['columns']): FieldTypes {
  const types: Record<string, FieldType> = {};
  columns.forEach(({ kind, qualified }, index) => {
    types[`column_${index}`] = kind === 'text' ? 'category' : 'number';
    if (qualified) types[`qualifier_${index}`] = 'integer';
  });
  return types;
}

function columnsOf(columns: SpaceEntry['columns'], fields: Readonly<Record<string, Field>>): Column[] {
  return columns.map(({ name, kind, qualified }, index) => {
    const field = fields[`column_${index}`] as Field<'number' | 'category'>;
    if (field.type === 'category') return { kind: 'text', name, codes: field.codes, labels: textsOf(field) };
    if (!qualified) return { kind: kind === 'date' ? kind : 'number', name, values: field.values };
    const { values } = fields[`qualifier_${index}`] as Field<'integer'>;
    return { kind: 'number', name, values: field.values, qualifiers: new Uint8Array(values) };
  });
}

async function readRejected({ rejected: entry }: SpaceEntry, tables: Tables): Promise<Omit<Report, 'read' | 'loaded'>> {
  if (!entry) return { rejected: [] };
  const columns = entry.columns.map((name) => ({ name, kind: 'text' as const }));
  const own = { record: 'integer', text: 'string', structure: 'string', reason: 'string' } as const;
  const fields = await tables.read(entry.table, { ...typesOf(columns), ...own });
  const rejected = Array.from(fields.record.values, (record, i) => ({
    record,
    text: textAt(fields.text, i),
    structure: textAt(fields.structure, i),
    reason: textAt(fields.reason, i),
  }));
  return { rejected, rejectedCells: columnsOf(columns, fields) as TextColumn[] };
}

async function readVerdicts(path: string | null, tables: Tables): Promise<Uint8Array | undefined> {
  if (path === null) return undefined;
  const verdicts = new Uint8Array((await tables.read(path, { verdict: 'integer' })).verdict.values);
  tables.remember?.(verdicts, path);
  return verdicts;
}

type OwnReader = (entry: NonNullable<SpaceEntry['features']>[number], size: number) => Promise<OwnFeatures>;

/** Spaces that shared a table when they were saved share what is read from it. */
function ownReader(features: NonNullable<Manifest['features']>, tables: Tables): OwnReader {
  const known = new Map<string, Promise<object>>();
  async function once<T extends object>(path: string, read: () => Promise<T>): Promise<T> {
    if (!known.has(path)) known.set(path, read());
    const content = (await known.get(path)) as T;
    tables.remember?.(content, path);
    return content;
  }
  return async ({ name, data: index, entries, keys }, size) => {
    if (index >= features.length) throw new Error(`the features "${name}" are missing`);
    const { table, shape } = features[index];
    const data = await once(table, async () =>
      decodeData(shape, (await tables.read(table, { values: 'bytes' })).values, tables.signal),
    );
    const rows = await once(entries, async () =>
      decodeEntries((await tables.read(entries, { entry: 'integer' })).entry.values, data, size),
    );
    if (!keys) return { name, data, rows };
    const texts = await once(keys.table, async () => textsOf((await tables.read(keys.table, { key: 'string' })).key));
    return { name, data, rows, keys: { column: keys.column, texts } };
  };
}

async function readSheet(
  entry: SpaceEntry,
  loading: Promise<Source> | undefined,
  readOwn: OwnReader,
  tables: Tables,
): Promise<Workspace['sheets'][number]> {
  const { name, steps, hosted } = entry;
  const [source, fields, rejections, selected, verdicts] = await Promise.all([
    loading,
    tables.read(entry.table, { ...typesOf(entry.columns), source_row: 'integer' }),
    readRejected(entry, tables),
    entry.selection === undefined ? undefined : tables.read(entry.selection, { row: 'integer' }),
    Promise.all((entry.verdicts ?? []).map((path) => readVerdicts(path, tables))),
  ]);
  const [ids, ...columns] = withChosenLabels(columnsOf(entry.columns, fields), entry.view);
  if (!source || ids?.kind !== 'text') throw new Error(`the space "${name}" lacks its molecules or their ids`);
  const rows = checkRows(`the space "${name}"`, fields.source_row.values, textCount(source.smiles));
  const report = { ...rejections, read: rows.length + rejections.rejected.length, loaded: rows.length };
  const ownFeatures = entry.features && (await Promise.all(entry.features.map((own) => readOwn(own, rows.length))));
  const space = createSpace({ name, molecules: { source, rows }, ids, columns, ownFeatures, report, steps });
  const selection = selected ? checkRows('the selection', selected.row.values, space.size) : NO_SELECTION;

  tables.remember?.(columns, entry.table);
  if (entry.rejected) tables.remember?.(report, entry.rejected.table);
  if (entry.selection !== undefined) tables.remember?.(selection, entry.selection);
  return { space, selection, hosted, ...restoreView(space, entry.view, verdicts) };
}
