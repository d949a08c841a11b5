import { Anchor, Group, NativeSelect, NumberInput } from '@mantine/core';
import { useCallback, useMemo, useState } from 'react';
import type { SarActivity } from '../../../methods/sar/activity.ts';
import { ranked, seriesAmong, signOf, type Bounded, type SeriesOrder } from '../../../methods/sar/ranking.ts';
import { passingMask } from '../../../model/filter.ts';
import { identityOf } from '../../../model/identity.ts';
import { applySearches } from '../../../model/search/search.ts';
import type { Sheet } from '../../../model/sheet.ts';
import { smilesAt } from '../../../model/space.ts';
import { countOf, formatCount, formatNumber } from '../../../model/wording.ts';
import { chooseSeries, isChosen } from '../../../state/best-series.ts';
import type { ClusterTable } from '../../../state/clusters.ts';
import { pointAt, rowsOf } from '../../../state/selection.ts';
import { removeFilter } from '../../../state/view.ts';
import { zoomTo } from '../../map/zoom-to.ts';
import { RowStructure } from '../../shared/Structure.tsx';
import { useAnswer } from '../../shared/use-answer.ts';
import { useKeyed } from '../../shared/use-keyed.ts';
import tools from '../../tools/tools.module.css';
import type { SectionProps } from '../section.ts';
import { Paged } from './Paged.tsx';
import classes from './series.module.css';
import { inUnits } from './wording.ts';

const ORDERS = [
  { value: 'median', label: 'Median' },
  { value: 'best', label: 'Best molecule' },
  { value: 'size', label: 'Size' },
];
const PAGE = 10;
/** By the name of their section. */
const NEXT_STEPS = { Cliffs: 'Its cliffs', 'R-groups': 'Its R-groups' };

/** Among few molecules one lucky value decides the median, so small series are listed only for want of large ones. */
function usualFewest({ sizes }: ClusterTable): number {
  return [10, 5].find((fewest) => sizes.filter((size) => size >= fewest).length >= 3) ?? 2;
}

interface Props extends Pick<SectionProps, 'sheet' | 'onOpen'> {
  readonly table: ClusterTable;
  readonly activity: SarActivity;
}

/** Among the rows that pass the filters, but for the one that chooses a series. */
function useSeries(sheet: Sheet, table: ClusterTable, activity: SarActivity) {
  const { space, searches = [] } = sheet;
  const others = sheet.filters.filter(({ column }) => column !== table.names.name);
  const key = [table, ...others, ...searches].map(identityOf).join();
  const held = useKeyed({ space, others, searches, groups: table.groups }, key);
  const question = useCallback(
    (signal: AbortSignal) => {
      const passing = applySearches(held.space, held.searches, passingMask(held.space, held.others));
      const structureAt = (row: number) => smilesAt(held.space.molecules, row);
      return seriesAmong({ groups: held.groups, passing, structureAt }, activity, signal);
    },
    [held, activity],
  );
  return useAnswer(question).value;
}

export function SeriesList({ sheet, table, activity, onOpen }: Props) {
  const [order, setOrder] = useState<SeriesOrder>('median');
  const [typed, setFewest] = useState<number | string>();
  const fewest = useMemo(() => typed ?? usualFewest(table), [typed, table]);
  const all = useSeries(sheet, table, activity);
  const listed = useMemo(() => {
    const large = all?.filter(({ size }) => size >= Number(fewest));
    return large && ranked(large, order, activity);
  }, [all, fewest, order, activity]);
  const bestFirst = { column: activity.name, descending: activity.best === 'high' };
  const written = (level: Bounded) => signOf(level) + formatNumber(inUnits(activity, level.value), 3);
  return (
    <div className={tools.result}>
      <Group gap={6} grow wrap="nowrap">
        <NativeSelect
          label="Rank by"
          data={ORDERS}
          value={order}
          onChange={({ currentTarget }) => setOrder(currentTarget.value as SeriesOrder)}
        />
        <NumberInput label="Molecules ≥" min={1} allowDecimal={false} value={fewest} onChange={setFewest} />
      </Group>
      <span role="status">
        {all && listed ? (
          <>
            <b>{formatCount(listed.length)} series</b> of {countOf(table.sizes.length, 'cluster')}.{' '}
            <span className="quiet">
              {listed.length > 0
                ? 'Each shows its best molecule. Repeats count once. Click one to filter to it.'
                : all.length > 0
                  ? 'Allow fewer molecules, or a lower similarity.'
                  : `No molecule that passes the filters has a value of ${activity.name}.`}
            </span>
          </>
        ) : (
          <span className="quiet">Ranking…</span>
        )}
      </span>
      {listed && listed.length > 0 && (
        <Paged label="Series, best first" items={listed} step={PAGE}>
          {({ label, size, median, best, bestRow }) => {
            const isOn = isChosen(sheet, table, label);
            return (
              <div key={label} className={classes.series} data-chosen={isOn}>
                <button
                  type="button"
                  className={classes.summary}
                  aria-pressed={isOn}
                  onClick={() => (isOn ? removeFilter(table.names.name) : chooseSeries(table, label, bestFirst))}
                  onPointerEnter={() => pointAt(bestRow)}
                  onPointerLeave={() => pointAt(undefined)}
                >
                  <RowStructure molecules={sheet.space.molecules} row={bestRow} width={156} height={88} />
                  <span>
                    <b>Cluster {label + 1}</b> <span>{countOf(size, 'molecule')}</span>{' '}
                    <span>
                      <span className="quiet">median</span> {written(median)}
                    </span>{' '}
                    <span>
                      <span className="quiet">best</span> {written(best)}
                    </span>
                  </span>
                </button>
                {isOn && (
                  <Group justify="space-around" gap={0} pb={6}>
                    <Anchor
                      component="button"
                      inherit
                      c="var(--accent)"
                      onClick={() => zoomTo(sheet.space, rowsOf(sheet).shown)}
                    >
                      Zoom to it
                    </Anchor>
                    {Object.entries(NEXT_STEPS).map(([name, text]) => (
                      <Anchor key={name} component="button" inherit c="var(--accent)" onClick={() => onOpen(name)}>
                        {text}
                      </Anchor>
                    ))}
                  </Group>
                )}
              </div>
            );
          }}
        </Paged>
      )}
    </div>
  );
}
