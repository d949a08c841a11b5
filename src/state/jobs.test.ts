import { beforeEach, expect, test, vi } from 'vitest';
import { textColumn } from '../model/column.ts';
import { workspaceOf } from '../model/sheet.ts';
import { createSpace, withResult } from '../model/space.ts';
import { packTexts } from '../model/texts.ts';
import { removeResult } from './erasing.ts';
import { commit, onSheet, redo, undo } from './history.ts';
import { mapSpace, projectionRequest, resumeMaps } from './maps.ts';
import { currentMap, pictureOf } from './picture.ts';
import { closeSpace, list, renameSpace } from './spaces.ts';
import { getState, listedSpace, listedSpaces, setState, until, useStore } from './store.ts';
import { runTool } from './tools.ts';

/** The maps that were asked for. None heeds its signal, as if its answer were already on the way. */
const maps = vi.hoisted(() => []);
vi.mock('../api/operations.ts', async (original) => ({
  ...(await original()),
  computeMap: ({ size }, request, task) =>
    new Promise((resolve) => {
      const layout = { x: new Float64Array(size), y: new Float64Array(size), metric: 'tanimoto' };
      maps.push({ method: request.method, preview: () => task.preview(layout), finish: () => resolve(layout) });
    }),
}));

const settle = () => new Promise((resolve) => setTimeout(resolve));
const names = () => listedSpaces().map(({ name }) => name);
const columnsOf = ({ id }) => listedSpace(id).columns.map(({ name }) => name);

function opened(name, size = 3, listing = {}) {
  const smiles = Array(size).fill('C');
  const molecules = {
    source: { reading: {}, files: [], smiles: packTexts(smiles) },
    rows: Uint32Array.from(smiles.keys()),
  };
  const space = createSpace({ name, molecules, ids: textColumn('ID', smiles), columns: [], steps: [] });
  list(workspaceOf(space), { label: `open ${name}`, ...listing });
  return space;
}

async function mapped(...about) {
  const space = opened(...about);
  maps.pop().finish();
  await until(({ jobs }) => jobs.length === 0);
  return listedSpace(space.id);
}

const adding =
  (name) =>
  ({ space }) => ({
    space: withResult(space, { operation: 'describe', summary: name, parameters: {} }, [
      { kind: 'number', name, values: new Float64Array(space.size) },
    ]),
  });

/** Returns the function that lets the tool finish, whether it was cancelled or not. */
function started(space, label, column) {
  let finish;
  runTool(space, label, () => new Promise((resolve) => (finish = resolve))).catch(() => {});
  return () => settle(finish(adding(column)));
}

resumeMaps();
beforeEach(() => {
  maps.length = 0;
  setState(useStore.getInitialState(), true);
});

test('a tool that is started again cancels its older run, but no other tool and no other space', async () => {
  const [a, b] = [await mapped('a'), await mapped('b')];
  const ends = [
    started(a, 'pick', 'old'),
    started(a, 'split', 'part'),
    started(b, 'pick', 'own'),
    started(a, 'pick', 'new'),
  ];
  for (const end of ends.toReversed()) await end();
  expect([columnsOf(a).slice(2), columnsOf(b).slice(2)]).toEqual([['new', 'part'], ['own']]);
  expect(getState().jobs).toEqual([]);
});

test('undo cancels the latest job, and later one whose columns it takes away', async () => {
  const { id } = await mapped('a');
  commit('add input', onSheet(id, adding('input')));
  const ends = [started(listedSpace(id), 'cluster', 'cluster'), started(listedSpace(id), 'pick', 'pick')];
  await settle(undo());
  expect(getState().jobs.map(({ kind }) => kind)).toEqual(['cluster']);
  renameSpace(listedSpace(id), 'b');
  await settle(undo());
  expect(getState().jobs).toHaveLength(1);
  undo();
  for (const end of ends) await end();
  expect(columnsOf({ id })).toEqual(['UMAP 1', 'UMAP 2']);
});

test('a script’s slow map answers its call, but neither shows nor lands after a newer one', async () => {
  const space = await mapped('a');
  const slow = mapSpace(space, projectionRequest({ method: 'tsne' }), {});
  const quick = mapSpace(space, projectionRequest({ method: 'pca' }), {});
  maps[1].finish();
  await quick;
  maps[0].preview();
  expect(pictureOf(getState())).toBe(currentMap(listedSpace(space.id)));
  maps[0].finish();
  expect((await slow).x).toHaveLength(3);
  expect(currentMap(listedSpace(space.id)).request.method).toBe('pca');
});

test.each([
  ['a close', closeSpace, undo],
  ['an undo', undo, redo],
])('a first map that %s cut short starts again when its space returns', async (_, leave, comeBack) => {
  const space = opened('a', 3, { request: projectionRequest({ method: 'pca' }) });
  await settle(leave(space));
  expect(getState().jobs).toEqual([]);
  comeBack();
  expect(maps.map(({ method }) => method)).toEqual(['pca', 'pca']);
  await settle(maps[1].finish());
  expect(columnsOf(space)).toHaveLength(2);
});

test('earlier closed spaces leave the history, and the steps on open ones stay', async () => {
  renameSpace(await mapped('kept'), 'renamed');
  for (const name of ['first', 'second', 'third']) closeSpace(await mapped(name, 600));
  expect(getState().past.map(({ label }) => label)).toEqual(['open kept', 'rename kept', 'open third', 'close third']);
  undo();
  expect(names()).toEqual(['renamed', 'third']);
  undo();
  undo();
  expect(names()).toEqual(['kept']);
});

test('closes in a row can all be undone', async () => {
  for (const space of [await mapped('a', 600), await mapped('b', 600)]) closeSpace(space);
  undo();
  undo();
  expect(names()).toEqual(['a', 'b']);
});

test('undo stops at a space that took the place of a forgotten one', async () => {
  await mapped('corrected', 600, { replacing: (await mapped('faulty', 600)).id });
  closeSpace(await mapped('other'));
  for (let i = 0; i < 5; i++) undo();
  expect(names()).toEqual(['corrected']);
});

test('removing a column cancels a tool that may be reading it', async () => {
  const space = await mapped('a');
  await started(space, 'describe', 'weight')();
  const end = started(listedSpace(space.id), 'pick', 'picked');
  removeResult(space, { columns: ['weight'] });
  await end();
  expect(columnsOf(space)).toEqual(['UMAP 1', 'UMAP 2']);
});
