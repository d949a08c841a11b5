import { useCallback, useEffect, useMemo } from 'react';
import { inOrder } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { sortedRows } from '../../state/lookups.ts';
import { showError } from '../../state/notices.ts';
import { setSort } from '../../state/view.ts';
import { useAnswer } from '../shared/use-answer.ts';

/** Sorts the whole space once in a worker, and takes any rows in that order. `sort` is always the order on show. */
export function useOrder({ space, sort }: Sheet, rows: Uint32Array) {
  const column = sort && columnOf(space, sort.column);
  const descending = sort?.descending ?? false;
  const ask = useCallback(
    async (signal: AbortSignal) => column && sortedRows(column, descending, signal),
    [column, descending],
  );
  const { value: sorted, error } = useAnswer(ask);

  useEffect(() => {
    if (error === undefined) return;
    showError('Could not sort')(error);
    setSort(undefined);
  }, [error]);

  const order = useMemo(() => (sorted ? inOrder(rows, sorted) : rows), [sorted, rows]);
  return { order, sort: sorted && sort };
}
