// Autosave. Each tab saves into a slot of its own, and holds that slot's lock while it lives. So no tab can overwrite
// another's work, and a slot whose lock is free was left by a tab that was closed, reloaded or killed.

import type { DBSchema } from 'idb';
import { databaseLender, heldLocks, keysUnder } from './browser.ts';

export interface Slot {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The names of its spaces. */
  readonly names: readonly string[];
  readonly bytes: number;
  /** As in a workspace file, and with the same version. */
  readonly manifest: string;
}

interface Schema extends DBSchema {
  slots: { key: string; value: Slot };
  tables: { key: [slot: string, path: string]; value: Blob };
}

/** The layout of the stores. What they hold has the version of its manifest. */
const LAYOUT = 1;
const LOCK = 'molscape-slot ';

const withDatabase = databaseLender<Schema>('molscape', LAYOUT, (fresh) => {
  fresh.createObjectStore('slots', { keyPath: 'id' });
  fresh.createObjectStore('tables');
});

/** Newest first. */
export async function listSlots(): Promise<Slot[]> {
  return (await withDatabase((database) => database.getAll('slots'))).sort((a, b) => b.savedAt - a.savedAt);
}

export function readTables(id: string): Promise<Map<string, Blob>> {
  return withDatabase(async (database) => {
    const { store } = database.transaction('tables');
    const [keys, blobs] = await Promise.all([store.getAllKeys(keysUnder(id)), store.getAll(keysUnder(id))]);
    return new Map(keys.map(([, path], i) => [path, blobs[i]]));
  });
}

/** In one transaction, so a full disk or a killed tab leaves the slot as it was. */
export function writeSlot(slot: Slot, added: ReadonlyMap<string, Blob>, dropped: readonly string[]): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(['slots', 'tables'], 'readwrite', { durability: 'strict' });
    const tables = transaction.objectStore('tables');
    const requests: Promise<unknown>[] = [transaction.done];
    try {
      for (const [path, blob] of added) requests.push(tables.put(blob, [slot.id, path]));
      for (const path of dropped) requests.push(tables.delete([slot.id, path]));
      requests.push(transaction.objectStore('slots').put(slot));
    } catch (error) {
      transaction.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests);
  });
}

export function eraseSlot(id: string): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(['slots', 'tables'], 'readwrite');
    await Promise.all([
      transaction.objectStore('slots').delete(id),
      transaction.objectStore('tables').delete(keysUnder(id)),
      transaction.done,
    ]);
  });
}

/** Takes a slot's lock and returns the function that frees it, or nothing if another tab keeps it for `patience` ms. */
export function claimSlot(id: string, patience = 0): Promise<(() => void) | undefined> {
  const options = patience > 0 ? { signal: AbortSignal.timeout(patience) } : { ifAvailable: true };
  return new Promise((resolve) => {
    navigator.locks
      .request(LOCK + id, options, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch(() => resolve(undefined));
  });
}

export function slotsInUse(): Promise<Set<string>> {
  return heldLocks(LOCK);
}
