import fc from 'fast-check';
import { expect, test } from 'vitest';
import { task } from '../kernels/fixtures/plain.ts';
import { allRows } from '../model/arrays.ts';
import { cellText, textColumn } from '../model/column.ts';
import { packFingerprints } from '../model/features/fingerprints.ts';
import { denseRow } from '../model/features/vectors.ts';
import { passingMask } from '../model/filter.ts';
import { allColumns, createSpace, subsetOf } from '../model/space.ts';
import { packTexts } from '../model/texts.ts';
import { readZip, writeZip } from './archive.ts';
import { fromLinkFeatures, toLinkFeatures } from './link.ts';
import { parseManifest } from './manifest.ts';
import { pack } from './pack.ts';
import { readTable, writeTable } from './parquet.ts';
import { unpack } from './unpack.ts';
import { storeView } from './view.ts';

async function save(workspace) {
  const names = new Map();
  const { manifest, tables } = pack(
    workspace,
    (content) => names.get(content) ?? names.set(content, `${names.size}`).get(content),
  );
  const blobs = new Map();
  for (const [path, fields] of tables) blobs.set(path, await writeTable(await fields(task.signal)));
  return writeZip(manifest, blobs);
}

async function restore(zip) {
  const archive = await readZip(zip);
  return unpack(parseManifest(archive.manifest), {
    signal: task.signal,
    read: async (path, types) => readTable(await archive.table(path), types),
  });
}

/** A space, and its rows in reverse as a second one. */
function workspaceOf(rows) {
  const source = {
    options: {},
    reading: { format: 'test', columnNames: [], warnings: [] },
    smiles: packTexts(rows.map(({ text }) => text)),
    molblocks: [],
    fingerprints: packFingerprints(
      16_384,
      rows.map(({ bits }) => bits),
    ),
  };
  const values = Float64Array.from(rows, ({ value }) => value);
  const space = createSpace({
    name: 'all',
    molecules: { source, rows: allRows(rows.length) },
    ids: textColumn(
      '__proto__',
      rows.map((_, row) => `00${row}`),
    ),
    columns: [
      textColumn(
        'a.b',
        rows.map(({ text }) => text),
      ),
      { kind: 'number', name: '', values, qualifiers: Uint8Array.from(rows, ({ bits }) => bits.length % 6) },
    ],
    report: { rejected: [] },
    steps: [{ operation: 'open', summary: '', parameters: {} }],
  });
  const reversed = subsetOf(space, allRows(rows.length).reverse(), 'reversed');
  const filters = [{ kind: 'categories', column: 'a.b', chosen: [...reversed.columns[0].codes.subarray(0, 1)] }];
  return {
    sheets: [space, reversed].map((each) => ({ space: each, filters, selection: allRows(rows.length >> 1) })),
    active: 1,
  };
}

function contentsOf({ sheets, active }) {
  const contents = sheets.map(({ space, filters, selection }) => ({
    cells: allColumns(space).map((column) => [
      column.name,
      Array.from(allRows(space.size), (row) => cellText(column, row)),
    ]),
    rows: space.molecules.rows,
    smiles: space.molecules.source.smiles,
    fingerprints: space.molecules.source.fingerprints,
    passing: passingMask(space, filters),
    selection,
  }));
  return { contents, active, sources: new Set(sheets.map(({ space }) => space.molecules.source)).size };
}

const row = fc.record({
  text: fc.oneof(fc.constantFrom('', '\ufeffa', 'NA'), fc.string({ unit: 'binary' })),
  value: fc.double(),
  bits: fc.array(fc.nat(16_383)),
});

test('any workspace comes back unchanged', async () => {
  const property = fc.asyncProperty(fc.array(row), async (rows) => {
    const workspace = workspaceOf(rows);
    expect(contentsOf(await restore(await save(workspace)))).toEqual(contentsOf(workspace));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

const sparse = (rows) =>
  packFingerprints(
    9,
    rows.map((each) => each.map((_, i) => 3 * i)),
  );
const OWN_DATA = {
  bit: (rows) => ({ kind: 'bit', ...sparse(rows.map((each) => each.filter((value) => value > 0))) }),
  count: (rows) => ({ kind: 'count', ...sparse(rows), counts: Uint32Array.from(rows.flat()) }),
  real: (rows) => ({ kind: 'real', width: 3, values: Float64Array.from(rows.flat()) }),
  matrix(rows) {
    const values = Float64Array.from(
      rows.flatMap((_, i) => rows.map((_, j) => rows[Math.max(i, j)][Math.min(i, j) % 3])),
    );
    return { kind: 'matrix', holds: 'similarity', size: rows.length, values };
  },
};

test.each(Object.keys(OWN_DATA))('own features of the kind %s come back exactly, and shared', async (kind) => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const tables = [fc.float(finite), fc.double(finite)].map((value) =>
    fc.array(fc.tuple(value, value, value), { minLength: 1 }),
  );
  const property = fc.asyncProperty(fc.oneof(...tables), async (numbers) => {
    const keys = { column: 'id', texts: packTexts(numbers.map(String)) };
    const own = { name: 'own', data: OWN_DATA[kind](numbers), rows: Int32Array.of(numbers.length - 1, -1, 0), keys };
    const sheets = workspaceOf(fc.sample(row, { seed: 1, numRuns: 3 })).sheets.map((sheet) => ({
      ...sheet,
      space: { ...sheet.space, ownFeatures: [own] },
    }));
    const [first, second] = (await restore(await save({ sheets, active: 0 }))).sheets.map(
      ({ space }) => space.ownFeatures[0],
    );
    expect(first).toEqual(own);
    expect(second.data).toBe(first.data);

    const linked = await fromLinkFeatures(await toLinkFeatures(own), 3, task.signal);
    const seen = ({ data, rows }) =>
      kind === 'matrix' ? [data, rows] : [...rows].map((at) => at >= 0 && denseRow(data, at));
    expect(seen(linked)).toEqual(seen(own));
  });
  await fc.assert(property, { seed: 1, numRuns: 4 });
});

test('a table of several row groups comes back in order', async () => {
  const values = Float64Array.from(allRows(120_001), (each) => (each % 7 ? each : NaN));
  const read = await readTable(await writeTable([{ name: 'n', type: 'number', values }]), { n: 'number' });
  expect(read.n.values).toEqual(values);
});

test('a changed byte is refused, or changes nothing', async () => {
  const workspace = workspaceOf(fc.sample(row, { seed: 2, numRuns: 20 }));
  const bytes = new Uint8Array(await (await save(workspace)).arrayBuffer());
  const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
    const restored = await restore(new Blob([bytes.with(at, bytes[at] ^ flip)])).catch(() => workspace);
    expect(contentsOf(restored)).toEqual(contentsOf(workspace));
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a filter may choose a value that none of a subset’s rows has', async () => {
  const [{ space }] = workspaceOf(['a', 'b', 'c'].map((text) => ({ text, value: 1, bits: [] }))).sheets;
  const part = subsetOf(space, allRows(2), 'part');
  for (const chosen of [[2], [0, 2]]) {
    const filters = [{ kind: 'categories', column: 'a.b', chosen }];
    const workspace = { sheets: [{ space: part, filters, selection: allRows(0) }], active: 0 };
    const restored = await restore(await save(workspace));
    expect(contentsOf(restored)).toEqual(contentsOf(workspace));
    expect(storeView(restored.sheets[0])).toEqual(storeView(workspace.sheets[0]));
  }
});
