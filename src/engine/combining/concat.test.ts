import fc from 'fast-check';
import { expect, test } from 'vitest';
import { descriptorsIn } from '../../methods/descriptors/in-space.ts';
import { allRows } from '../../model/arrays.ts';
import { cellText, textColumn } from '../../model/column.ts';
import { concatenationOf } from '../../model/combination.ts';
import { bitsOf, packFingerprints } from '../../model/features/fingerprints.ts';
import { LIMITS } from '../../model/limits.ts';
import { columnNames, columnOf, createSpace, originalsOf, smilesAt, subsetOf, withResult } from '../../model/space.ts';
import { packTexts, textCount } from '../../model/texts.ts';
import { originalStructures, packMolblocks } from '../molblocks.ts';
import { concatenate } from './concat.ts';

const task = { signal: new AbortController().signal, report() {} };
const concat = (...spaces) => concatenate(spaces, 0, task);
const numbers = (name, ...values) => ({ kind: 'number', name, values: Float64Array.from(values) });
const cells = (space, name) => Array.from(allRows(space.size), (row) => cellText(columnOf(space, name), row));

async function structuresOf(prefix, size, hasMolblocks) {
  const smiles = Array.from(allRows(size), (row) => `${prefix}${'C'.repeat(row)}`);
  const starts = hasMolblocks ? [...allRows(size)].filter((row) => row % 3 === 0) : [];
  const blocks = smiles.map((each) => `block of ${each}`);
  const molblocks = await Promise.all(starts.map((row) => packMolblocks(row, blocks.slice(row, row + 3))));
  return { smiles: packTexts(smiles), molblocks };
}

async function spaceOf(name, size, { columns = [], idName = 'id', sdf = false, cleaned = false } = {}) {
  const rows = allRows(size);
  const bits = Array.from(rows, (row) => [row, name.charCodeAt(0)]);
  const source = {
    ...(await structuresOf(name, size, sdf)),
    originals: cleaned ? await structuresOf(`salt.${name}`, size, sdf) : undefined,
    fingerprints: packFingerprints(2048, bits),
    reading: {},
  };
  const ids = textColumn(
    idName,
    Array.from(rows, (row) => name + row),
  );
  return createSpace({ name, molecules: { source, rows }, ids, columns, steps: [] });
}

async function moleculesIn(space) {
  const { molecules } = space;
  const rows = allRows(space.size);
  const now = await originalStructures(molecules, rows);
  const before = await originalStructures(originalsOf(molecules), rows);
  return Array.from(rows, (row) => [
    cellText(space.ids, row),
    smilesAt(molecules, row),
    smilesAt(originalsOf(molecules), row),
    now[row],
    before[row],
    bitsOf(molecules.source.fingerprints, molecules.rows[row]).join(),
  ]);
}

test('any parts of any sources keep their ids, molblocks, originals and fingerprints, and only they are copied', async () => {
  const wholes = [
    await spaceOf('a', 8, { sdf: true }),
    await spaceOf('b', 8),
    await spaceOf('c', 8, { sdf: true, cleaned: true }),
  ];
  const part = fc.tuple(fc.nat(2), fc.array(fc.nat(7), { maxLength: 10 }));
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 4 }), async (drawn) => {
      const parts = drawn.map(([whole, rows]) => subsetOf(wholes[whole], Uint32Array.from(rows), 'part'));
      const joined = await concat(...parts);
      const expected = (await Promise.all(parts.map(moleculesIn))).flat();
      expect(await moleculesIn(joined)).toEqual(expected);
      const { source } = joined.molecules;
      if (drawn.every(([whole]) => whole === drawn[0][0])) expect(source).toBe(parts[0].molecules.source);
      else expect(textCount(source.smiles)).toBe(new Set(expected.map(([id]) => id)).size);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('columns unite by name, and different kinds become text that loses nothing', async () => {
  const limit = (name) => ({ ...numbers(name, 1e4, NaN), qualifiers: Uint8Array.of(2, 0) });
  const day = (name) => ({ ...numbers(name, 0, NaN), kind: 'date' });
  const a = await spaceOf('a', 2, { columns: [limit('Ki'), limit('note'), day('made'), day('when')] });
  const b = await spaceOf('b', 1, {
    columns: [numbers('Ki', 5), textColumn('note', ['weak']), textColumn('made', ['']), numbers('when', 7)],
  });
  const none = await spaceOf('none', 0, { idName: 'other', columns: [textColumn('Ki', []), numbers('unused')] });
  const joined = await concat(none, a, b);
  expect(joined.columns.map(({ name, kind }) => [name, kind, ...cells(joined, name)])).toEqual([
    ['Source space', 'text', 'a', 'a', 'b'],
    ['Ki', 'number', '>10000', '', '5'],
    ['unused', 'number', '', '', ''],
    ['note', 'text', '>10000', '', 'weak'],
    ['made', 'date', '1970-01-01', '', ''],
    ['when', 'text', '1970-01-01', '', '7'],
  ]);
  expect(concatenationOf(joined).notes).toEqual([expect.stringContaining('“note” and “when”')]);
  expect(columnNames(await concat(none, none))).toEqual(['other', 'Source space', 'Ki', 'unused']);
});

test('ids of different names are called id, and also stay under their own names', async () => {
  const a = await spaceOf('a', 1, { idName: 'code', columns: [textColumn('name', ['aspirin'])] });
  const joined = await concat(a, await spaceOf('b', 1, { idName: 'name' }));
  expect(joined.ids.name).toBe('id');
  expect(['id', 'code', 'name'].map((name) => cells(joined, name))).toEqual([
    ['a0', 'b0'],
    ['a0', ''],
    ['aspirin', 'b0'],
  ]);
});

test('results merge only where they mean the same', async () => {
  const run = (space, operation, parameters, name) =>
    withResult(space, { operation, parameters }, [numbers(name, ...allRows(space.size))]);
  const worked = (space, unit) => {
    const described = run(space, 'describe', { descriptors: ['amw'] }, 'Weight');
    const converted = run(run(described, 'convert', { column: 'Ki' }, 'pKi'), 'convert', { unit }, 'pKd');
    return run(run(converted, 'project', {}, 'UMAP 1'), 'cluster', {}, 'Cluster');
  };
  const [a, b] = [worked(await spaceOf('a', 2), 'nM'), worked(await spaceOf('b', 1), 'µM')];
  const joined = await concat(a, b);
  const apart = (label) => ['pKd', 'UMAP 1', 'Cluster'].map((name) => `${name} (${label})`);
  expect(columnNames(joined)).toEqual(['id', 'Source space', 'Weight', 'pKi', ...apart('a'), ...apart('b')]);
  expect(cells(joined, 'Cluster (b)')).toEqual(['', '', '0']);
  expect(concatenationOf(joined).notes).toEqual([expect.stringContaining('apart: “pKd (a)”, “Cluster (a)”')]);
  expect([...descriptorsIn(joined)]).toEqual([['amw', 'Weight']]);

  const again = await concat(joined, a);
  expect(columnNames(again)).toEqual([...columnNames(joined), ...apart('a').map((name) => `${name} (2)`)]);
  expect(cells(again, 'Source space')).toEqual(['a', 'a', 'b', 'a (2)', 'a (2)']);

  const rejoined = await concat(subsetOf(a, Uint32Array.of(1), 'x'), subsetOf(a, Uint32Array.of(0), 'y'));
  expect(cells(rejoined, 'Cluster')).toEqual(['1', '0']);
});

test('the limit on molecules counts the other open spaces', async () => {
  const spaces = [await spaceOf('a', 2), await spaceOf('b', 2)];
  expect((await concatenate(spaces, LIMITS.molecules - 4, task)).size).toBe(4);
  await expect(concatenate(spaces, LIMITS.molecules - 3, task)).rejects.toThrow('closing one makes room');
  await expect(concat(spaces[0], { ...spaces[0], size: LIMITS.molecules })).rejects.toThrow('at most 2,000,000');
});
