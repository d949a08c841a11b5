import { useEffect, useMemo, useState } from 'react';
import type { Column } from '../../model/column.ts';
import { allColumns, type Space } from '../../model/space.ts';
import { sortedRows } from '../../state/lookups.ts';
import { showError } from '../../state/notices.ts';

export interface Sort {
  readonly column: string;
  readonly descending: boolean;
}

/** Sorts the whole space once in a worker, and takes any rows in that order. `sort` is always the order on show. */
export function useOrder(space: Space, rows: Uint32Array) {
  const [wanted, setSort] = useState<Sort>();
  const [done, setDone] = useState<{ sort: Sort; by: Column; rows: Uint32Array }>();
  const columns = allColumns(space);
  const column = columns.find(({ name }) => name === wanted?.column);

  useEffect(() => {
    if (!wanted || !column) return undefined;
    const controller = new AbortController();
    sortedRows(column, wanted.descending, controller.signal).then(
      (sorted) => setDone({ sort: wanted, by: column, rows: sorted }),
      showError('Could not sort'),
    );
    return () => controller.abort();
  }, [wanted, column]);

  const current = wanted && done && columns.includes(done.by) ? done : undefined;
  const order = useMemo(() => {
    if (!current) return rows;
    const listed = new Uint8Array(current.rows.length);
    for (const row of rows) listed[row] = 1;
    return current.rows.filter((row) => listed[row] === 1);
  }, [current, rows]);
  return { order, sort: current?.sort, setSort };
}
