import { Anchor } from '@mantine/core';
import { useCallback, useState } from 'react';
import { DAY, formatDate, type Column } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import type { Filter } from '../../model/filter.ts';
import type { ColumnContrast, Spread } from '../../model/maps/explanation.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { textAt } from '../../model/texts.ts';
import { formatCount, formatNumber } from '../../model/wording.ts';
import { comparedColumns, contrastColumns, narrowBy, type Sides } from '../../state/explaining.ts';
import { useWork, Waiting, type Work } from '../tools/Waiting.tsx';
import classes from './selection.module.css';
import { outcomeOf, Shares } from './Shares.tsx';

const AT_FIRST = 2;
/** Digits. With fewer, a date loses its time of day. */
const EXACT = 15;
/** Pixels. */
const CHART = { width: 150, line: 9 };

export function Columns({ sheet: { space, axes }, sides }: { sheet: Sheet; sides: Sides }) {
  const [showsAll, setShowsAll] = useState(false);
  const work: Work<ColumnContrast[]> = useCallback(
    ({ signal, onProgress }) => contrastColumns(comparedColumns(space, axes), sides, { signal, report: onProgress }),
    [space, axes, sides],
  );
  const { value: found, error, progress } = useWork(work);
  const atFirst = Math.min(AT_FIRST, found?.filter(({ isEcho }) => !isEcho).length ?? 0);
  return (
    <div role="group" aria-label="Columns that differ">
      <h3 className="heading">Columns that differ</h3>
      {!found && <Waiting error={error} progress={progress} />}
      {found?.length === 0 && (
        <span className="quiet">
          {comparedColumns(space, axes).length > 0
            ? 'None differs clearly.'
            : `There are none to compare. ${can(space, 'describe') ? 'Add some, such as descriptors' : 'Join a table to add some'}.`}
        </span>
      )}
      {found?.slice(0, showsAll ? undefined : atFirst).map((each) => (
        <Finding key={each.filter.column} column={columnOf(space, each.filter.column)} contrast={each} />
      ))}
      {found && found.length > atFirst && (
        <Anchor component="button" inherit onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer' : `${found.length - atFirst} more`}
        </Anchor>
      )}
    </div>
  );
}

function valueText(column: Column, value: number, digits: number): string {
  return column.kind === 'date'
    ? formatDate(digits < EXACT ? value - (((value % DAY) + DAY) % DAY) : value)
    : formatNumber(value, digits).replace(/^-/, '−');
}

function conditionOf(column: Column, filter: Filter): string {
  if (filter.kind === 'range')
    return `${filter.min === undefined ? '≤' : '≥'} ${valueText(column, filter.min ?? filter.max ?? NaN, EXACT)}`;
  const [code] = filter.chosen;
  return code < 0 || column.kind !== 'text' ? 'has no value' : `is ${textAt(column.labels, code)}`;
}

function Finding({ column, contrast }: { column: Column; contrast: ColumnContrast }) {
  const { filter, effect, spreads } = contrast;
  const condition = conditionOf(column, filter);
  const action = `Filter on ${column.name} ${condition}, which leaves ${outcomeOf(contrast)}`;
  return (
    <button
      type="button"
      className={classes.finding}
      title={action}
      aria-label={action}
      onClick={() => narrowBy(filter)}
    >
      <span className={classes.about}>
        <span className={classes.condition}>
          <b className="clipped">{column.name}</b> <span className="clipped">{condition}</span>
        </span>
        {spreads && <Boxes spreads={spreads} log={filter.kind === 'range' && filter.log} />}
        {spreads && (
          <span className={classes.remark}>
            Median {spreads.map(({ quantiles }) => valueText(column, quantiles[2], 3)).join(' vs ')}
            {spreads[0].missing > 0 && `. No value for ${formatCount(spreads[0].missing)} selected`}
          </span>
        )}
      </span>
      <span className={classes.about}>
        <Shares {...contrast} />
        {spreads && (
          <span className={classes.remark} title="Cliff’s delta, from −1 (all lower) to 1 (all higher)">
            δ {effect.toFixed(2).replace('-', '−')}
          </span>
        )}
      </span>
    </button>
  );
}

/** Box plots on one axis, with whiskers from 5 to 95%. */
function Boxes({ spreads, log }: { spreads: readonly Spread[]; log: boolean }) {
  const warped = spreads.map(({ quantiles }) => quantiles.map((value) => (log ? Math.log(value) : value)));
  const [min, max] = [Math.min(...warped.flat()), Math.max(...warped.flat())];
  const place = (value: number) => 2 + (CHART.width - 4) * ((value - min) / (max - min) || 0);
  return (
    <svg
      viewBox={`0 0 ${CHART.width} ${2 * CHART.line}`}
      height={2 * CHART.line}
      width="100%"
      preserveAspectRatio="none"
      aria-hidden
    >
      {warped.map((quantiles, side) => {
        const [low, first, median, third, high] = quantiles.map(place);
        const y = (side + 0.5) * CHART.line;
        return (
          <g key={side} data-side={side === 0 ? 'inside' : 'outside'} stroke="var(--side)">
            <path d={`M${low} ${y}H${high}`} />
            <path d={`M${first} ${y}H${third}`} strokeWidth={6} />
            <path d={`M${median} ${y - 4}v8`} stroke="var(--ink)" strokeWidth={2} />
          </g>
        );
      })}
    </svg>
  );
}
