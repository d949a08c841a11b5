// Workspace files and autosave. Loaded on demand.

import { inStorageWorker, readWorkspace, writeTables } from '../engine/workspace.ts';
import { takeMeasure } from '../methods/measure.ts';
import { depthsOf } from '../model/maps/forest.ts';
import type { Workspace } from '../model/sheet.ts';
import type { Task } from '../model/task.ts';
import { pack } from '../storage/pack.ts';
import { readTables, writeSlot, type Slot } from '../storage/slots.ts';
import { orDamaged } from '../storage/versions.ts';
import { mapOf, mapOptions, projectionRequest } from './operations.ts';

export { claimSlot, eraseSlot, listSlots, slotsInUse, type Slot } from '../storage/slots.ts';

export async function saveFile(workspace: Workspace, task: Task): Promise<Blob> {
  const paths = new Map<object, string>();
  const { manifest, tables } = pack(workspace, (content, kind) => {
    const path = paths.get(content) ?? `${kind}-${paths.size + 1}.parquet`;
    paths.set(content, path);
    return path;
  });
  return zip(manifest, await writeTables(tables, task), task);
}

function zip(manifest: string, tables: Map<string, Blob>, { signal }: Task): Promise<Blob> {
  return inStorageWorker(signal, (remote) => remote.writeZip(manifest, tables));
}

export function isWorkspaceZip(file: Blob, { signal }: Task): Promise<boolean> {
  return inStorageWorker(signal, (remote) => remote.isWorkspaceZip(file));
}

export function restoreFile(file: Blob, task: Task): Promise<Workspace> {
  return orDamaged('workspace file', 'Nothing was changed. Try another copy of it.', async () =>
    checked(
      await readWorkspace(
        async (remote) => ({ manifest: await remote.openZip(file), table: (path) => remote.unzip(path) }),
        task,
      ),
    ),
  );
}

/** Storage knows no methods, so the settings of each map and search are checked here. */
function checked(workspace: Workspace): Workspace {
  for (const { space, searches = [] } of workspace.sheets) {
    for (const { query } of searches) if (query.kind === 'similar') takeMeasure(query.measure);
    const map = mapOf(space);
    if (map) projectionRequest(mapOptions(map.request));
    if (map?.forest) depthsOf(map.forest.parents);
  }
  return workspace;
}

/** The path under which autosave keeps each immutable object, so that a table is written only once. */
const autosavedPaths = new WeakMap<object, string>();

export async function saveSlot(id: string, workspace: Workspace, task: Task): Promise<void> {
  const { manifest, tables } = pack(workspace, (content, kind) => {
    const path = autosavedPaths.get(content) ?? `${kind}-${crypto.randomUUID()}.parquet`;
    autosavedPaths.set(content, path);
    return path;
  });
  const stored = await readTables(id);
  const added = await writeTables(new Map([...tables].filter(([path]) => !stored.has(path))), task);
  const slot = {
    id,
    manifest,
    savedAt: Date.now(),
    names: workspace.sheets.map(({ space }) => space.name),
    bytes: [...stored, ...added].reduce(
      (sum, [path, { size }]) => sum + (tables.has(path) ? size : 0),
      manifest.length,
    ),
  };
  await writeSlot(
    slot,
    added,
    [...stored.keys()].filter((path) => !tables.has(path)),
  );
}

export function restoreSlot({ id, manifest }: Slot, task: Task): Promise<Workspace> {
  return orDamaged('autosave', 'It was left as it is.', async () => {
    const tables = await readTables(id);
    const table = async (path: string) => tables.get(path) ?? Promise.reject(new Error(`it has no ${path}`));
    return checked(
      await readWorkspace(
        () => ({ manifest, table }),
        task,
        (content, path) => autosavedPaths.set(content, path),
      ),
    );
  });
}

/** A slot as a workspace file, unread, so that even one from a newer version can be taken away. */
export async function slotAsFile({ id, manifest }: Slot, task: Task): Promise<Blob> {
  return zip(manifest, await readTables(id), task);
}
