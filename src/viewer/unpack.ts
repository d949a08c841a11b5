import { allRows } from '../model/arrays.ts';
import { fromPlain, type Part, type Snapshot } from '../model/maps/snapshot.ts';
import type { Source, Space } from '../model/space.ts';
import { packTexts } from '../model/texts.ts';

export function partOf(id: Part): Response {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}

/** Enough of a space for the map's own code to draw it. */
export function spaceOf({ name, smiles, reactions, columns, states }: Snapshot): Space {
  const [ids, ...others] = columns.map(fromPlain);
  if (ids.kind !== 'text') throw new Error('It holds no ids.');
  const size = states.length;
  const source: Source = {
    smiles: packTexts(smiles ?? []),
    withoutStructures: !smiles,
    reactions,
    files: [],
    options: {},
    molblocks: [],
    reading: { format: 'a shared file', columnNames: [], warnings: [] },
    fingerprints: { width: 0, offsets: new Uint32Array(), bits: new Uint16Array() },
  };
  const report = { read: size, loaded: size, rejected: [] };
  return { id: 0, name, size, molecules: { source, rows: allRows(size) }, ids, columns: others, report, steps: [] };
}
