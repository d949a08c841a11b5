import { useCallback } from 'react';
import { can, contentsOf } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import { formatCount, formatNumber } from '../../model/wording.ts';
import { DESCRIBED, findProperties, type Property } from '../../state/comparisons.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from './compare.module.css';
import { PairChart, PairLegend } from './PairChart.tsx';
import { useWork, Waiting } from '../tools/Waiting.tsx';

/** Memoise `spaces`. */
export function Properties({ spaces }: { spaces: readonly Space[] }) {
  const columns = useWork(useCallback((control) => findProperties(spaces, 'columns', control), [spaces]));
  return (
    <>
      <PairLegend spaces={spaces} />
      <span className="quiet">
        Heights are shares of each space’s {contentsOf(spaces[0]).many} that have a value. The outermost bins also hold
        any outliers.
      </span>
      {spaces.every((space) => can(space, 'describe')) && <Descriptors spaces={spaces} />}
      <h3 className="heading">Columns that both have</h3>
      {columns.value ? <Charts properties={columns.value} withCounts /> : <Waiting {...columns} />}
    </>
  );
}

function Descriptors({ spaces }: { spaces: readonly Space[] }) {
  const held = useKeyed(spaces, spaces.map(({ id }) => id).join());
  const descriptors = useWork(useCallback((control) => findProperties(held, 'descriptors', control), [held]));
  const sampled = spaces.filter(({ size }) => size > DESCRIBED).map(({ name }) => name);
  return (
    <>
      <h3 className="heading">Descriptors</h3>
      {sampled.length > 0 && (
        <span className="quiet">
          Estimated for {sampled.join(' and ')}, from {formatCount(DESCRIBED)} molecules at random: a share is good to 1
          percentage point.
        </span>
      )}
      {descriptors.value ? <Charts properties={descriptors.value} /> : <Waiting {...descriptors} />}
    </>
  );
}

function Charts({ properties, withCounts }: { properties: readonly Property[]; withCounts?: boolean }) {
  if (properties.length === 0) return <span className="quiet">No column of numbers has the same name in both.</span>;
  return (
    <div className={classes.charts}>
      {properties.map((property) => {
        const { name, log, distributions } = property;
        const medians = distributions.map(({ median }) => formatNumber(log ? 10 ** median : median, 3));
        const counts = distributions.map(({ present }) => formatCount(present));
        return (
          <figure key={name}>
            <figcaption>
              <b className="clipped">{name}</b>
              <span className="quiet">Median {medians.join(' against ')}</span>
              {withCounts && <span className="quiet">Of {counts.join(' and ')} values</span>}
            </figcaption>
            <PairChart label={`The distributions of ${name}`} histograms={property} height={110} log={log} />
          </figure>
        );
      })}
    </div>
  );
}
