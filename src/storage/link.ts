// Version 1 of what a link carries after `#share=`: JSON, deflated, in URL-safe Base64. A browser sends nothing after
// `#` to any server.

import * as v from 'valibot';
import { cellText, textColumn, type Column } from '../model/column.ts';
import { orDamaged, parseVersioned } from './versions.ts';
import { count, viewSchema } from './view.ts';

const VERSION = 1;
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
  version: v.literal(VERSION),
  /** The space: in a hosted workspace, the one to show. */
  name: v.string(),
  /** For a hosted data file: how to read it. */
  options: v.optional(v.record(v.string(), v.union([v.string(), v.boolean()]))),
  /** A set that travels in the link. The first column holds the ids. */
  data: v.optional(
    v.pipe(
      v.object({ smiles: v.array(v.string()), columns: v.pipe(v.array(column), v.minLength(1)) }),
      v.check(({ smiles, columns }) => columns.every(({ cells }) => cells.length === smiles.length)),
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
