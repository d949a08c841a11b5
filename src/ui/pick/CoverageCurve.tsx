import { NumberInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useCallback, useState } from 'react';
import { measureLabel, measureOptions, type Measure } from '../../methods/measure.ts';
import type { Space } from '../../model/space.ts';
import { formatCount, formatNumber, percent } from '../../model/wording.ts';
import { findCoverage, type Coverage } from '../../state/picks.ts';
import { Chart, type Draw } from '../shared/Chart.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import { Unanswered } from '../tools/Fault.tsx';

/** Milliseconds after a key. */
const PAUSE = 300;

interface Props {
  readonly space: Space;
  readonly measure: Measure;
  readonly picks: Uint32Array;
  /** The rows that they were picked from. */
  readonly among: Uint32Array;
}

/** How unlike each other the picks are, and how much they stand for, against as many at random. */
export function CoverageCurve({ picks, among, ...given }: Props) {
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
      <h3 className="heading">Diversity and coverage</h3>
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

function Curve({ coverage: { points, radius, sample, closest }, whole }: { coverage: Coverage; whole: string }) {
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
      {closest && (
        <span>
          The closest two picks are a distance of <b>{formatNumber(closest.picked, 2)}</b> apart, against{' '}
          {formatNumber(closest.random, 2)} for as many picks at random.
        </span>
      )}
      <span>
        {sample !== undefined && 'An estimated '}
        <b>{percent(picked)}</b> of {whole} is within {radius} of a pick. The random picks, dashed, cover{' '}
        {percent(random)}.
        {closest &&
          closest.picked > closest.random &&
          picked < random &&
          ' Picks that lie far apart are often outliers, which cover few others.'}
        {sample !== undefined && <span className="quiet"> From a sample of {formatCount(sample)} molecules.</span>}
      </span>
      <Chart label="The share of the space that is covered, by the number of picks" height={150} draw={draw} />
    </>
  );
}
