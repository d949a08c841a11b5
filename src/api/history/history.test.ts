import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { clusterings } from '../../methods/clusterings/index.ts';
import { pickers } from '../../methods/pickers/index.ts';
import { projections } from '../../methods/projections/index.ts';
import { splitters } from '../../methods/splitters/index.ts';
import { allRows, rowsWith } from '../../model/arrays.ts';
import { textColumn } from '../../model/column.ts';
import { ruleOf } from '../../model/criteria.ts';
import { resolveParameters } from '../../model/parameters.ts';
import { createSpace, subsetOf, withResult } from '../../model/space.ts';
import { VERSIONS } from '../../model/versions.ts';
import { projectionRequest } from '../operations.ts';
import { columnsWritten } from './actions.ts';
import { rowsBy } from './choosing.ts';
import { methodsOf, standingRows } from './paragraph.ts';
import { replay } from './replay.ts';

// The engine counts the cores as it loads.
vi.hoisted(() => vi.stubGlobal('navigator', {}));

const task = { signal: new AbortController().signal, report: () => {} };
const numbers = (name, values) => ({ kind: 'number', name, values: Float64Array.from(values) });
const sheetOf = (space, view = {}) => ({ space, filters: [], selection: new Uint32Array(), ...view });
const spaceOf = (size, ...columns) =>
  createSpace({
    name: 'old.csv',
    molecules: { source: { options: {} }, rows: allRows(size) },
    ids: textColumn('id', Array.from(allRows(size), String)),
    columns,
    report: { read: size + 1, loaded: size },
    steps: [{ operation: 'open', summary: 'Opened old.csv', parameters: { files: ['old.csv'] } }],
  });
const withStep = (space, operation, parameters, column = operation) =>
  withResult(space, { operation, summary: `Ran ${operation}`, parameters }, [numbers(column, allRows(space.size))]);
const told = (space, view) => methodsOf(sheetOf(space, view)).paragraph;

test('the recorded versions are those that run', () => {
  expect(VERSIONS).toEqual({ molscape: JSON.parse(readFileSync('package.json')).version, rdkit: toolkit.version });
});

test('no version is claimed for a step that did not record one', () => {
  const old = spaceOf(3);
  expect(told(old)).toMatch(/4 records from old.csv, of which 3 were loaded and 1 rejected.*before it recorded/);
  expect(told(old)).not.toContain(VERSIONS.rdkit);
  expect(told(withStep(old, 'describe', { descriptors: ['tpsa'] }))).toMatch(
    /^In a version of Molscape that was not recorded, we read .* In Molscape .* with RDKit .*, we computed “TPSA”\.$/,
  );
  expect(told(subsetOf(old, allRows(2), 'part'))).toMatch(
    /we read old.csv\..*2 molecules, by a choice that was not recorded/,
  );
});

test('every method is told with its reference and all its parameters', () => {
  const families = { project: projections, cluster: clusterings, pick: pickers, split: splitters };
  for (const [operation, methods] of Object.entries(families)) {
    for (const { id, label, citation, parameters: declared } of methods) {
      const options = { method: id, ...resolveParameters(declared, {}) };
      const parameters =
        operation === 'project'
          ? projectionRequest(options)
          : { ...options, options, names: [], shares: [], notes: [] };
      const { text } = methodsOf(sheetOf(withStep(spaceOf(3), operation, parameters)));
      const settings = Object.values(declared).map((each) => `${each.label.slice(1)} = `);
      const work = citation.replace(/^(After |The aim of |As in .*)/, '');
      for (const words of [label, work && `] ${work}.`, ...settings]) expect(text).toContain(words);
      expect(work).toMatch(/^$|, \D+ (19|20)\d\d, .*\d$|, 1938$/);
      expect(text).not.toMatch(/undefined|NaN|could not be read/);
      expect(/\[(\d)]/.exec(text)?.[1] ?? '1').toBe('1');
    }
  }
});

test('a replaced result is told in full only if a later step used it', () => {
  const butina = (space, radius) => withStep(space, 'cluster', { method: 'butina', radius });
  const picked = withStep(butina(butina(spaceOf(3), 0.1), 0.2), 'pick', {
    method: 'best-of-cluster',
    clusters: 'cluster',
  });
  const paragraph = told(butina(picked, 0.3));
  expect(paragraph).not.toContain('radius = 0.1');
  expect(paragraph).toMatch(/radius = 0.2.*was then replaced.*radius = 0.3.*One earlier run was replaced/);
});

test('a rule gives the same rows again, whatever the codes, and a lasso has none', async () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 5 }), fc.constantFrom('a', 'b', ''), fc.boolean()), {
    minLength: 2,
  });
  const property = fc.asyncProperty(
    rows,
    fc.boolean(),
    fc.integer({ min: 0, max: 3 }),
    async (cells, arePicked, which) => {
      const [values, texts] = [
        numbers(
          'x',
          cells.map(([x]) => x),
        ),
        textColumn(
          't',
          cells.map(([, t]) => t),
        ),
      ];
      const selection = allRows(cells.length).filter((row) => cells[row][2]);
      const picks = numbers(
        'Pick',
        cells.map(([, , is]) => (is && arePicked ? 1 : NaN)),
      );
      const build = (column) =>
        withResult(spaceOf(cells.length, values, column), { operation: 'pick', parameters: {} }, [picks]);
      const filters = [
        { kind: 'range', column: 'x', min: 1 },
        { kind: 'categories', column: 't', chosen: [-1, Math.max(...texts.codes)] },
      ];
      const sheet = sheetOf(build(texts), { filters, selection });
      const { passing, selected } = standingRows(sheet);
      const chosen = [
        rowsWith(passing, 1),
        rowsWith(passing, 0),
        selected,
        allRows(cells.length).filter((row) => !selected.includes(row)),
      ][which];
      fc.pre(which < 2 || selected.length > 0);
      const rule = JSON.parse(JSON.stringify(ruleOf(sheet, { passing, selected }, chosen)));
      if (rule.by === 'hand') return which > 1 && !arePicked;
      const { codes, labels } = textColumn('t', ['b', 'a', ...cells.map(([, t]) => t)]);
      const renumbered = build({ ...texts, labels, codes: codes.slice(2) });
      expect(await rowsBy(renumbered, rule, { task, note: () => {} })).toEqual(chosen);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('what cannot carry over is named, and never passes for done', async () => {
  const first = spaceOf(3, numbers('Ki (nM)', [1, 2, 3]), textColumn('kind', ['a', 'a', 'b']));
  const converted = withStep(
    first,
    'convert',
    { column: 'Ki (nM)', to: 'negative-log', unit: 'nM', name: 'pKi' },
    'pKi',
  );
  const from = sheetOf(subsetOf(converted, allRows(2), 'lasso', { by: 'hand' }), {
    filters: [{ kind: 'categories', column: 'kind', chosen: [0] }],
    color: { column: 'pKi', log: false },
  });
  const target = spaceOf(2, numbers('Ki (µM)', [1, 2]), numbers('pKi', [0, 0]), textColumn('kind', ['c', 'd']));
  const standIns = { columns: new Map([['Ki (nM)', 'Ki (µM)']]), spaces: new Map() };
  const { sheet, outcomes } = await replay(from, target, standIns, 0, task);
  expect(outcomes.slice(1).map(({ status, notes }) => `${status}: ${notes[0]}`)).toEqual([
    'left out: It converts from nM, but “Ki (µM)” seems to be in µM.',
    'left out: They were selected by hand, which does not carry over to other data.',
    'left out: None of its values occurs here, so nothing would pass.',
    'left out: It needs “pKi”, which the earlier steps do not give here.',
  ]);
  expect(sheet).toMatchObject({ space: { size: 2 }, filters: [] });
});

test('an R-group of other data never stands in for one at another position', () => {
  const columns = ['Core', 'R1', 'R2', 'R3'].map((name) => textColumn(name, ['C']));
  const made = withResult(spaceOf(1, columns[3]), { operation: 'decompose', parameters: {} }, columns);
  const [core, , , third] = made.steps.at(-1).columns;
  expect(third).not.toBe('R3');
  const first = { operation: 'decompose', columns: ['Core', 'R3', 'R10'] };
  expect(columnsWritten(made, first)).toEqual([core, third, undefined]);
});
