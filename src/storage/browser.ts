// What autosave and libraries share in their use of IndexedDB and of locks between tabs.

import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** A function that lends a job the database, which is open only meanwhile. `create` makes the stores of a new one. */
export function databaseLender<Schema extends DBSchema>(
  name: string,
  layout: number,
  create: (fresh: IDBPDatabase<Schema>) => void,
) {
  return async <T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> => {
    const database = await openDB<Schema>(name, layout, { upgrade: create });
    try {
      return await job(database);
    } finally {
      database.close();
    }
  };
}

/** All the keys `[id, text]`. An array sorts after every string. */
export function keysUnder(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

/** What follows the prefix in the name of each such lock that any tab holds. */
export async function heldLocks(prefix: string): Promise<Set<string>> {
  const { held = [] } = await navigator.locks.query();
  return new Set(held.flatMap(({ name }) => (name?.startsWith(prefix) ? [name.slice(prefix.length)] : [])));
}
