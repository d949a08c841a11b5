// What a link carries after `#share=`: JSON, deflated, in URL-safe Base64. A browser sends nothing after
// `#` to any server.

import * as v from 'valibot';
import { offsetsOf } from '../model/arrays.ts';
import { cellText, textColumn, type Column, type TextColumn } from '../model/column.ts';
import type { OwnFeatures } from '../model/features/own-features.ts';
import { takeVectors, vectorCount } from '../model/features/vectors.ts';
import { memoize } from '../model/memoize.ts';
import { DERIVATIONS, hasStructures, type Molecules, type Space } from '../model/space.ts';
import type { Texts } from '../model/texts.ts';
import { decodeData, decodeEntries, encodeData, encodeEntries, shapeOf, shapeSchema } from './feature-bytes.ts';
import { orDamaged, parseVersioned } from './versions.ts';
import { count, stepSchema, viewSchema } from './view.ts';

const VERSION = 4;
/** Characters. A longer link is not one that we wrote, and could expand a thousandfold. */
const MOST_READ = 200_000;

const column = v.variant('kind', [
  v.object({ kind: v.literal('text'), name: v.string(), cells: v.array(v.string()) }),
  v.object({
    kind: v.picklist(['number', 'date']),
    name: v.string(),
    cells: v.array(v.nullable(v.number())),
    qualifiers: v.optional(v.array(count)),
  }),
]);

const ownFeatures = v.object({
  name: v.string(),
  shape: shapeSchema,
  /** The bytes of all entries in Base64, and how many each takes. */
  bytes: v.string(),
  lengths: v.array(count),
  entries: v.array(count),
});

const schema = v.object({
  /** Each version only adds to the last. */
  version: v.picklist([1, 2, 3, VERSION]),
  name: v.string(),
  /** For a hosted data file: how to read it. */
  options: v.optional(v.record(v.string(), v.union([v.string(), v.boolean()]))),
  /** For a hosted file: which of its spaces, and the `checksumOf` that space when the link was made. */
  hosted: v.optional(v.object({ index: count, checksum: count })),
  /** A set that travels in the link. The first column holds the ids. */
  data: v.optional(
    v.pipe(
      v.object({
        smiles: v.array(v.string()),
        /** Every SMILES is then empty. */
        withoutStructures: v.optional(v.boolean()),
        /** Every SMILES is then a reaction SMILES. */
        reactions: v.optional(v.boolean()),
        features: v.optional(v.array(ownFeatures)),
        columns: v.pipe(v.array(column), v.minLength(1)),
        steps: v.optional(v.array(stepSchema)),
      }),
      v.check(({ smiles, columns }) => columns.every(({ cells }) => cells.length === smiles.length)),
    ),
  ),
  /** For a hosted file: the steps that compute its further columns. */
  derived: v.optional(
    v.array(
      v.object({
        operation: v.picklist(DERIVATIONS),
        parameters: v.record(v.string(), v.unknown()),
        columns: v.optional(v.pipe(v.array(v.string()), v.readonly())),
      }),
    ),
  ),
  /** As the options of a script's `project`. */
  map: v.record(v.string(), v.unknown()),
  view: viewSchema,
  /** The gaps between selected rows. */
  selection: v.array(count),
});

export type Share = Omit<v.InferOutput<typeof schema>, 'version'>;
type LinkColumn = v.InferOutput<typeof column>;
type LinkFeatures = v.InferOutput<typeof ownFeatures>;

const toBase64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text: string) => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

export async function encodeShare(share: Share): Promise<string> {
  const deflated = new Blob([JSON.stringify({ version: VERSION, ...share })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function decodeShare(text: string): Promise<Share> {
  return orDamaged('link', 'It may have been cut short. Ask for it again, or for a workspace file.', async () => {
    if (text.length > MOST_READ) throw new Error('it is too long');
    const bytes = fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));
    const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    const json = await new Response(inflated).text().catch(() => Promise.reject(new Error('it cannot be unpacked')));
    return parseVersioned('link', VERSION, schema, json);
  });
}

/** FNV-1a over some texts in the given order. */
function hashOf({ bytes, offsets }: Texts, rows: Iterable<number>): number {
  let hash = 0x811c9dc5;
  for (const row of rows) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = Math.imul(hash, 0x01000193);
  }
  return hash >>> 0;
}

const hashOfSmiles = memoize(({ source, rows }: Molecules) => hashOf(source.smiles, rows));
const hashOfIds = memoize(({ labels, codes }: TextColumn) => hashOf(labels, codes));

/** It tells whether row numbers still mean the same molecules, or without structures the same ids. */
export function checksumOf(space: Space): number {
  return hasStructures(space) ? hashOfSmiles(space.molecules) : hashOfIds(space.ids);
}

export function toLinkColumn(source: Column): LinkColumn {
  const { name } = source;
  if (source.kind === 'text')
    return { kind: 'text', name, cells: Array.from(source.codes, (_, row) => cellText(source, row)) };
  const qualifiers = source.kind === 'number' ? source.qualifiers : undefined;
  return {
    kind: source.kind,
    name,
    cells: Array.from(source.values),
    qualifiers: qualifiers && Array.from(qualifiers),
  };
}

export function fromLinkColumn(stored: LinkColumn): Column {
  if (stored.kind === 'text') return textColumn(stored.name, stored.cells);
  const { kind, name, cells, qualifiers } = stored;
  return {
    kind,
    name,
    values: Float64Array.from(cells, (cell) => cell ?? NaN),
    qualifiers: qualifiers && new Uint8Array(qualifiers),
  };
}

/** Of vectors, only those in use. A matrix stays whole, since its range decides what its values mean. */
function inUse(own: OwnFeatures): OwnFeatures {
  if (own.data.kind === 'matrix') return own;
  const used = [...new Set(own.rows)].filter((entry) => entry >= 0);
  const places = new Map(used.map((entry, place) => [entry, place]));
  const rows = own.rows.map((entry) => places.get(entry) ?? -1);
  return { name: own.name, data: takeVectors(own.data, Uint32Array.from(used)), rows };
}

/** About how many numbers the features would add to a link. */
export function numberCount({ data, rows }: OwnFeatures): number {
  if (data.kind === 'matrix') return data.values.length / 2;
  return new Set(rows).size * (data.kind === 'real' ? data.width : data.bits.length / vectorCount(data));
}

export async function toLinkFeatures(own: OwnFeatures): Promise<LinkFeatures> {
  const { name, data, rows } = inUse(own);
  const { bytes, offsets } = await encodeData(data, new AbortController().signal);
  const lengths = Array.from(offsets.subarray(1), (end, entry) => end - offsets[entry]);
  return { name, shape: shapeOf(data), bytes: toBase64(bytes), lengths, entries: [...encodeEntries(rows)] };
}

export function fromLinkFeatures(stored: LinkFeatures, size: number, signal: AbortSignal): Promise<OwnFeatures> {
  return orDamaged('link', 'Ask for it again, or for a workspace file.', async () => {
    const { name, shape, lengths, entries } = stored;
    const [bytes, offsets] = [fromBase64(stored.bytes), offsetsOf(lengths)];
    if (offsets[lengths.length] !== bytes.length) throw new Error('its own features are incomplete');
    const data = await decodeData(shape, { bytes, offsets }, signal);
    return { name, data, rows: decodeEntries(entries, data, size) };
  });
}
