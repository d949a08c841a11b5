import { useMemo } from 'react';
import { classCounts, deviationOf, valuesByPart, type Activity } from '../../methods/auditing/activity.ts';
import { meanOf } from '../../model/arrays.ts';
import { histogramsOf } from '../../methods/comparing/histogram.ts';
import type { Partition } from '../../model/split.ts';
import { formatCount, formatNumber, percent } from '../../model/wording.ts';
import { Bars, Ticks } from './Bars.tsx';
import { MOST_LISTED } from './Parts.tsx';
import classes from './split.module.css';

/** As many as fit across the panel. */
const MOST_CLASSES = 4;

interface Measured {
  readonly name: string;
  readonly values: Float64Array;
}

interface Props {
  readonly activity: Activity;
  readonly partition: Partition;
  readonly colors: ReadonlyMap<string, string>;
}

export function ActivityByPart({ activity, partition, colors }: Props) {
  const parts = useMemo(
    () =>
      valuesByPart(activity, partition)
        .slice(0, MOST_LISTED)
        .map((values, part) => ({ name: partition.names[part], values }))
        .filter(({ values }) => values.length > 0),
    [activity, partition],
  );
  if (parts.length === 0) return null;
  return (
    <>
      <h3 className="heading">Activity in each part</h3>
      {activity.classes ? (
        <Classes parts={parts} names={activity.classes} />
      ) : (
        <Numbers parts={parts} colors={colors} />
      )}
      {activity.log && <span className="quiet">As log₁₀ of {activity.name}.</span>}
    </>
  );
}

function Numbers({ parts, colors }: { parts: readonly Measured[]; colors: Props['colors'] }) {
  const { histograms, captions } = useMemo(
    () => ({
      histograms: histogramsOf(parts.map(({ values }) => values)),
      captions: parts.map(
        ({ values }) => `mean ${formatNumber(meanOf(values), 3)}, SD ${formatNumber(deviationOf(values), 3)}`,
      ),
    }),
    [parts],
  );
  if (!histograms) return null;
  const { bins, distributions } = histograms;
  const top = Math.max(...distributions.flatMap(({ shares }) => shares));
  const edges = [0, Math.floor(bins.count / 2), bins.count];
  return (
    <div>
      {parts.map(({ name }, i) => (
        <div key={name} style={{ marginTop: i && 6 }}>
          {name} <span className="quiet">{captions[i]}</span>
          <Bars
            label={`Histogram of the activity in ${name}`}
            shares={distributions[i].shares}
            top={top}
            height={32}
            colorOf={() => colors.get(name) ?? 'var(--accent)'}
          />
        </div>
      ))}
      <Ticks
        ticks={[...new Set(edges)].map((bin) => [bin / bins.count, formatNumber(bins.start + bin * bins.width)])}
      />
    </div>
  );
}

function Classes({ parts, names }: { parts: readonly Measured[]; names: readonly string[] }) {
  const counts = useMemo(() => parts.map(({ values }) => classCounts(values, names.length)), [parts, names]);
  const totals = names.map((_, i) => counts.reduce((sum, own) => sum + own[i], 0));
  const shown = [...names.keys()].sort((a, b) => totals[b] - totals[a]).slice(0, MOST_CLASSES);
  return (
    <>
      <table className={classes.figures}>
        <thead>
          <tr>
            <th>Class</th>
            {shown.map((i) => (
              <th key={i} style={{ overflowWrap: 'anywhere' }}>
                {names[i]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parts.map(({ name, values }, part) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {shown.map((i) => (
                <td key={i} title={formatCount(counts[part][i])}>
                  {percent(counts[part][i] / values.length)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < names.length && (
        <span className="quiet">The commonest of {formatCount(names.length)} classes.</span>
      )}
    </>
  );
}
