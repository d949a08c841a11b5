import { Anchor, NumberInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useCallback, useMemo, useState } from 'react';
import { measureLabel, measureOptions, type Measure } from '../../methods/measure.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { formatCount, percent } from '../../model/wording.ts';
import { findCoverage, pickedAmong, pickedRows, picksOf, type Coverage } from '../../state/picks.ts';
import { select } from '../../state/selection.ts';
import { Chart, type Draw } from '../shared/Chart.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Unanswered } from '../tools/Fault.tsx';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from '../tools/tools.module.css';

/** Milliseconds after a key. */
const PAUSE = 300;

export function PickResult({ sheet: { space }, measure }: { sheet: Sheet; measure: Measure }) {
  const { summary, places } = picksOf(space) ?? {};
  const rows = useMemo(() => places && { picks: pickedRows(places), among: pickedAmong(places) }, [places]);
  if (!rows) return null;
  const { picks } = rows;
  return (
    <div className={classes.result}>
      <span role="status">
        {summary}.{' '}
        <Anchor component="button" inherit onClick={() => select(picks, 'replace', 'selected')}>
          Select the picks
        </Anchor>
      </span>
      {picks.length > 0 && <CoverageCurve space={space} measure={measure} {...rows} />}
    </div>
  );
}

function CoverageCurve({
  picks,
  among,
  ...given
}: {
  space: Space;
  measure: Measure;
  picks: Uint32Array;
  among: Uint32Array;
}) {
  const { space, measure } = useKeyed(given, JSON.stringify(measureOptions(given.measure)));
  const [typed, setTyped] = useState<number | string>('');
  const [radius] = useDebouncedValue(typed === '' ? undefined : Number(typed), PAUSE);
  const {
    value: coverage,
    error,
    retry,
  } = useAnswer(
    useCallback(
      (signal: AbortSignal) => findCoverage(space, { measure, among, picks, radius }, signal),
      [space, measure, among, picks, radius],
    ),
  );
  return (
    <>
      <h3 className="heading">Coverage</h3>
      {coverage ? (
        <Curve
          coverage={coverage}
          whole={among.length < space.size ? `the ${formatCount(among.length)} candidates` : 'the space'}
        />
      ) : (
        <span className="quiet" style={{ minHeight: 200 }}>
          {error === undefined ? 'Measuring…' : <Unanswered error={error} retry={retry} />}
        </span>
      )}
      <NumberInput
        label="Covered within a distance of"
        description={`By ${measureLabel(measure)}.`}
        placeholder={String(coverage?.radius ?? '')}
        allowNegative={false}
        hideControls
        value={typed}
        onChange={setTyped}
      />
    </>
  );
}

function Curve({ coverage: { points, radius, sample }, whole }: { coverage: Coverage; whole: string }) {
  const draw: Draw = useCallback(
    (Plot) => {
      const all = [{ count: 0, picked: 0, random: 0 }, ...points];
      return {
        x: {
          label: 'Picks',
          ticks: 4,
          tickFormat: (count: number) => (Number.isInteger(count) ? formatCount(count) : ''),
        },
        y: { label: 'Covered, %', percent: true, grid: true, ticks: 4, nice: true },
        marks: [
          Plot.line(all, { x: 'count', y: 'random', strokeDasharray: '3 3' }),
          Plot.line(all, { x: 'count', y: 'picked', stroke: 'var(--accent)', strokeWidth: 2 }),
        ],
      };
    },
    [points],
  );
  const { picked, random } = points[points.length - 1];
  return (
    <>
      <span>
        {sample !== undefined && 'An estimated '}
        <b>{percent(picked)}</b> of {whole} is within {radius} of a pick. As many random picks, dashed, cover{' '}
        {percent(random)}.
        {sample !== undefined && <span className="quiet"> From a sample of {formatCount(sample)} molecules.</span>}
      </span>
      <Chart label="The share of the space that is covered, by the number of picks" height={150} draw={draw} />
    </>
  );
}
