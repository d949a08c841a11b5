import { Anchor, Group, NativeSelect } from '@mantine/core';
import { useCallback, useMemo, useState } from 'react';
import { allRows } from '../../model/arrays.ts';
import type { NumberColumn } from '../../model/column.ts';
import { unitsFault } from '../../model/companions.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import type { Sheet } from '../../model/sheet.ts';
import { mediansOf, sortClusters, type ClusterTable } from '../../state/clusters.ts';
import { select } from '../../state/selection.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Fault } from '../tools/Fault.tsx';
import { firstScore } from '../tools/ScoreFields.tsx';
import classes from '../tools/tools.module.css';
import { ClusterExport } from './ClusterExport.tsx';
import { ClusterList } from './ClusterList.tsx';

const SORTS = [
  { label: 'Largest', by: 'size', descending: true },
  { label: 'Smallest', by: 'size', descending: false },
  { label: 'Tightest', by: 'spread', descending: false },
  { label: 'Loosest', by: 'spread', descending: true },
  { label: 'Highest median', by: 'median', descending: true },
  { label: 'Lowest median', by: 'median', descending: false },
] as const;

/** The labels in their order, once that is known. They are by size as they stand. */
function useOrder(table: ClusterTable, sort: (typeof SORTS)[number], activity?: NumberColumn) {
  const sorted = useCallback(
    async (signal: AbortSignal) => {
      const plain = sort.by === 'size' ? table.sizes : table.spreads;
      const values = sort.by === 'median' && activity ? await mediansOf(table, activity.values, signal) : plain;
      return sortClusters(values, sort.descending, signal);
    },
    [table, sort, activity],
  );
  const bySize = useMemo(() => allRows(table.sizes.length), [table]);
  const { value, error } = useAnswer(sort === SORTS[0] ? undefined : sorted);
  const fault =
    error === undefined ? undefined : `Not sorted. ${isCancellation(error) ? 'Cancelled.' : messageOf(error)}`;
  return { order: value ?? bySize, isSorting: sort !== SORTS[0] && !value && !fault, fault };
}

export function ClusterBrowser({ sheet, table }: { sheet: Sheet; table: ClusterTable }) {
  const { space } = sheet;
  const [activityName, setActivityName] = useState(() => firstScore(sheet).score);
  const [sortLabel, setSortLabel] = useState<string>();
  const [cursor, setCursor] = useState<{ table: ClusterTable; label: number }>();

  const numbers = space.columns.filter((column): column is NumberColumn => column.kind === 'number');
  const chosen = numbers.find(({ name }) => name === activityName);
  const mixed = chosen && unitsFault(space, chosen);
  const activity = mixed ? undefined : chosen;
  const sorts = SORTS.filter(({ by }) => by !== 'median' || activity);
  const sort = sorts.find(({ label }) => label === sortLabel) ?? SORTS[0];
  const { order, isSorting, fault } = useOrder(table, sort, activity);
  const current = cursor?.table === table ? cursor.label : undefined;
  return (
    <div className={classes.result}>
      <Group gap={6} grow wrap="nowrap">
        <NativeSelect
          label="Sort"
          data={sorts.map(({ label }) => label)}
          value={sort.label}
          onChange={(event) => setSortLabel(event.currentTarget.value)}
        />
        <ColumnSelect
          label="Distribution of"
          placeholder="none"
          names={numbers.map(({ name }) => name)}
          value={chosen?.name}
          onChange={setActivityName}
        />
      </Group>
      <Group justify="space-between" gap={0}>
        <Anchor component="button" inherit onClick={() => select(table.centers, 'replace', 'selected')}>
          Select the representatives
        </Anchor>
        <ClusterExport sheet={sheet} table={table} current={current} />
      </Group>
      <Fault>{mixed ?? fault}</Fault>
      <ClusterList
        {...{ sheet, table, order, isSorting, activity, current }}
        onMove={(label) => setCursor({ table, label })}
      />
    </div>
  );
}
