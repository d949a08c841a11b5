// A snapshot with its viewer as one HTML file. Loaded on demand, since it holds the viewer's code.

import licence from '../../../LICENSE?raw';
import { rdkitBytes } from '../../chem/binary.ts';
import type { Part, Snapshot } from '../../model/maps/snapshot.ts';
import { breathe, type Task } from '../../model/task.ts';
// The linter reads these two sources, and not the bundles that the build makes of them.
// oxlint-disable import/default
import drawer from '../../viewer/drawer.ts?standalone';
import viewer from '../../viewer/main.ts?standalone';

/** Bytes that are compressed between two breaths. */
const SLICE = 2 ** 18;

async function gzipped(blob: Blob, { signal, report }: Task): Promise<Blob> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    async pull(controller) {
      await breathe(signal);
      report({ stage: 'Compressing', fraction: Math.min(1, at / blob.size) });
      if (at >= blob.size) controller.close();
      else controller.enqueue(await blob.slice(at, (at += SLICE)).arrayBuffer());
    },
  });
  // A response words every failure of its stream as one of the network.
  return new Response(slices.pipeThrough(new CompressionStream('gzip'))).blob().finally(() => signal.throwIfAborted());
}

/** Base64 has no character that means anything in HTML, so no data can end its element. */
async function partOf(id: Part, contents: BlobPart[], task: Task): Promise<Blob> {
  const reader = new FileReader();
  reader.readAsDataURL(await gzipped(new Blob(contents), task));
  await new Promise((resolve) => reader.addEventListener('loadend', resolve));
  if (typeof reader.result !== 'string') throw new Error('The browser ran out of room for the file.');
  return new Blob([`<script type="text/plain" id="${id}">`, reader.result.split(',')[1], '</script>\n']);
}

/** Piece by piece, so that the page can draw in between. */
async function jsonOf({ columns, ...rest }: Snapshot, { signal }: Task): Promise<string[]> {
  const pieces = ['{'];
  for (const [key, value] of Object.entries(rest)) {
    await breathe(signal);
    if (value !== undefined) pieces.push(`"${key}":`, JSON.stringify(value), ',');
  }
  for (const [i, column] of columns.entries()) {
    await breathe(signal);
    pieces.push(i === 0 ? '"columns":[' : ',', JSON.stringify(column));
  }
  return [...pieces, ']}'];
}

/** The same in every file, and most of the work for a small one. */
let drawing: Blob[] | undefined;

async function drawingParts(task: Task): Promise<Blob[]> {
  return (drawing ??= [await partOf('drawer', [drawer.code], task), await partOf('rdkit', [await rdkitBytes()], task)]);
}

/** Only the viewer may run, and nothing may be fetched. RDKit's glue code calls `new Function`, within its worker. */
function policyFor(draws: boolean): string {
  const script = `script-src 'sha256-${viewer.digest}'`;
  const allowed = draws ? [`${script} 'unsafe-eval'`, 'worker-src blob:', 'img-src data:'] : [script];
  return ["default-src 'none'", ...allowed, "base-uri 'none'", "form-action 'none'"].join('; ');
}

export async function htmlOf(snapshot: Snapshot, task: Task): Promise<Blob> {
  const draws = snapshot.smiles !== undefined;
  const notices = [`Molscape\n\n${licence}`, ...viewer.notices, ...(draws ? drawer.notices : [])];
  const head = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(draws)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>A map from Molscape</title>
`;
  const parts = [
    await partOf('snapshot', await jsonOf(snapshot, task), task),
    ...(draws ? await drawingParts(task) : []),
    await partOf('licences', [notices.join(`\n\n${'='.repeat(80)}\n\n`)], task),
  ];
  const body = `<body>This map needs JavaScript. If it does not appear, save the file and open it in a web browser.
<script>${viewer.code}</script>
`;
  return new Blob([head, ...parts, body], { type: 'text/html' });
}
