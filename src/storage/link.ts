// What a link carries after `#share=`: JSON, deflated, in URL-safe Base64. A browser sends nothing after
// `#` to any server.

import * as v from 'valibot';
import { cellText, textColumn, type Column } from '../model/column.ts';
import { DERIVATIONS, type Molecules } from '../model/space.ts';
import { memoize } from '../model/statistics.ts';
import { orDamaged, parseVersioned } from './versions.ts';
import { count, stepSchema, viewSchema } from './view.ts';

const VERSION = 2;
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

const schema = v.object({
  /** Version 2 only adds to version 1. */
  version: v.picklist([1, VERSION]),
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

export async function encodeShare(share: Share): Promise<string> {
  const deflated = new Blob([JSON.stringify({ version: VERSION, ...share })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

export function decodeShare(text: string): Promise<Share> {
  return orDamaged('link', 'It may have been cut short. Ask for it again, or for a workspace file.', async () => {
    if (text.length > MOST_READ) throw new Error('it is too long');
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    const json = await new Response(inflated).text().catch(() => Promise.reject(new Error('it cannot be unpacked')));
    return parseVersioned('link', VERSION, schema, json);
  });
}

/** FNV-1a over the SMILES in row order. It tells whether row numbers still mean the same molecules. */
export const checksumOf = memoize(({ source, rows }: Molecules): number => {
  const { bytes, offsets } = source.smiles;
  let hash = 0x811c9dc5;
  for (const row of rows) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = Math.imul(hash, 0x01000193);
  }
  return hash >>> 0;
});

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
