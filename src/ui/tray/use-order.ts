import { useCallback, useEffect, useMemo } from 'react';
import { ranked } from '../../model/ranking.ts';
import { inOrder } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { sortedRows } from '../../state/lookups.ts';
import { showError } from '../../state/notices.ts';
import { setSort } from '../../state/view.ts';
import { useAnswer } from '../shared/use-answer.ts';

/** This many numbers are sorted at once, without a worker, so that hits are ranked as they appear. */
const FEW = 20_000;

/** Sorts the whole space once in a worker, and takes any rows in that order. `sort` is always the order on show. */
export function useOrder({ space, sort }: Sheet, rows: Uint32Array) {
  const column = sort && columnOf(space, sort.column);
  const descending = sort?.descending ?? false;
  const few = column && column.kind !== 'text' && rows.length <= FEW ? column.values : undefined;
  const ask = useCallback(
    async (signal: AbortSignal) => (column && !few ? sortedRows(column, descending, signal) : undefined),
    [column, descending, few],
  );
  const { value: sorted, error } = useAnswer(ask);

  useEffect(() => {
    if (error === undefined) return;
    showError('Could not sort')(error);
    setSort(undefined);
  }, [error]);

  const order = useMemo(
    () => (few ? ranked(rows, few, descending) : sorted ? inOrder(rows, sorted) : rows),
    [few, descending, sorted, rows],
  );
  return { order, sort: (few ?? sorted) && sort };
}
