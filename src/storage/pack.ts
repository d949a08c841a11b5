import { offsetsOf } from '../model/arrays.ts';
import type { Column } from '../model/column.ts';
import type { OwnFeatures } from '../model/features/own-features.ts';
import type { Report } from '../model/records.ts';
import type { Workspace } from '../model/sheet.ts';
import { allColumns, type MolblockChunk, type Source } from '../model/space.ts';
import { packTexts } from '../model/texts.ts';
import { encodeData, encodeEntries, shapeOf } from './feature-bytes.ts';
import type { Field } from './fields.ts';
import { FORMAT, VERSION, type Manifest, type SourceEntry, type SpaceEntry } from './manifest.ts';
import { storeView } from './view.ts';

/** Names the table that holds an immutable object. Autosave keeps its names, and so writes each table only once. */
export type Namer = (content: object, kind: string) => string;

type FieldMaker = (signal: AbortSignal) => Field[] | Promise<Field[]>;

export interface Packed {
  readonly manifest: string;
  /** By path. The fields are made only when a table is written. */
  readonly tables: Map<string, FieldMaker>;
}

export function pack({ sheets, active }: Workspace, nameOf: Namer): Packed {
  const tables: Packed['tables'] = new Map();
  function table(content: object, kind: string, fields: FieldMaker): string {
    const path = nameOf(content, kind);
    tables.set(path, fields);
    return path;
  }
  const molblockTable = (chunks: readonly MolblockChunk[] = []) =>
    chunks.length > 0 ? table(chunks, 'molblocks', () => molblockFields(chunks)) : undefined;

  const sources = [...new Set(sheets.map(({ space }) => space.molecules.source))];
  const sourceEntries = sources.map((source): SourceEntry => ({
    molecules: table(source, 'molecules', () => moleculeFields(source)),
    molblocks: molblockTable(source.molblocks),
    originalMolblocks: molblockTable(source.originals?.molblocks),
    cleaned: source.originals !== undefined,
    withoutStructures: source.withoutStructures,
    reactions: source.reactions,
    fingerprintBits: source.fingerprints.width,
    options: source.options,
    reading: source.reading,
  }));
  const featureData = [...new Set(sheets.flatMap(({ space }) => space.ownFeatures ?? []).map(({ data }) => data))];
  const features = featureData.map((data) => ({
    table: table(data, 'features', async (signal) => [
      { name: 'values', type: 'bytes', ...(await encodeData(data, signal)) },
    ]),
    shape: shapeOf(data),
  }));
  const ownEntry = ({ name, data, rows, keys }: OwnFeatures) => ({
    name,
    data: featureData.indexOf(data),
    entries: table(rows, 'entries', () => [integers('entry', encodeEntries(rows))]),
    keys: keys && {
      table: table(keys.texts, 'keys', () => [{ name: 'key', type: 'string', ...keys.texts }]),
      column: keys.column,
    },
  });
  const spaceEntries = sheets.map((sheet): SpaceEntry => {
    const { space, selection, gaze, hosted } = sheet;
    const { name, molecules, report, steps } = space;
    const columns = allColumns(space);
    const rejected = report.rejected.length > 0 && {
      table: table(report, 'rejected', () => rejectedFields(report)),
      columns: (report.rejectedCells ?? []).map((column) => column.name),
    };
    return {
      name,
      source: sources.indexOf(molecules.source),
      table: table(space.columns, 'space', () => [integers('source_row', molecules.rows), ...columnFields(columns)]),
      columns: columns.map((column) => ({
        name: column.name,
        kind: column.kind,
        qualified: qualifiersOf(column) && true,
      })),
      rejected: rejected || undefined,
      features: space.ownFeatures?.map(ownEntry),
      selection: selection.length > 0 ? table(selection, 'selection', () => [integers('row', selection)]) : undefined,
      verdicts: sheet.searches?.map(({ state, verdicts }) =>
        state === 'done' && verdicts ? table(verdicts, 'search', () => [integers('verdict', verdicts)]) : null,
      ),
      steps,
      view: storeView(sheet, gaze),
      hosted,
    };
  });
  const manifest: Manifest = {
    format: FORMAT,
    version: VERSION,
    sources: sourceEntries,
    features,
    spaces: spaceEntries,
    active,
  };
  return { manifest: JSON.stringify(manifest, null, 1), tables };
}

function integers(name: string, values: ArrayLike<number>): Field {
  return { name, type: 'integer', values: values instanceof Uint32Array ? values : new Uint32Array(values) };
}

function qualifiersOf(column: Column): Uint8Array | undefined {
  return column.kind === 'number' ? column.qualifiers : undefined;
}

/** Named by position, since a user's names may hold anything. */
function columnFields(columns: readonly Column[]): Field[] {
  return columns.flatMap((column, index): Field[] => {
    const name = `column_${index}`;
    if (column.kind === 'text') return [{ name, type: 'category', codes: column.codes, ...column.labels }];
    const qualifiers = qualifiersOf(column);
    return [
      { name, type: 'number', values: column.values },
      ...(qualifiers ? [integers(`qualifier_${index}`, qualifiers)] : []),
    ];
  });
}

function moleculeFields({ smiles, originals, fingerprints: { bits, offsets } }: Source): Field[] {
  const bytes = new Uint8Array(bits.buffer, bits.byteOffset, bits.byteLength);
  return [
    { name: 'smiles', type: 'string', ...smiles },
    { name: 'fingerprint', type: 'bytes', bytes, offsets: offsets.map((offset) => 2 * offset) },
    ...(originals ? [{ name: 'original_smiles', type: 'string', ...originals.smiles } as const] : []),
  ];
}

async function molblockFields(chunks: readonly MolblockChunk[]): Promise<Field[]> {
  const offsets = offsetsOf(chunks.map(({ blob }) => blob.size));
  const bytes = new Uint8Array(await new Blob(chunks.map(({ blob }) => blob)).arrayBuffer());
  return [
    integers(
      'first_row',
      chunks.map(({ firstRow }) => firstRow),
    ),
    integers(
      'count',
      chunks.map(({ count }) => count),
    ),
    { name: 'gzipped_json', type: 'bytes', bytes, offsets },
  ];
}

function rejectedFields({ rejected, rejectedCells = [] }: Report): Field[] {
  const strings = (name: 'text' | 'structure' | 'reason'): Field => ({
    name,
    type: 'string',
    ...packTexts(rejected.map((each) => each[name])),
  });
  return [
    integers(
      'record',
      rejected.map(({ record }) => record),
    ),
    strings('text'),
    strings('structure'),
    strings('reason'),
    ...columnFields(rejectedCells),
  ];
}
