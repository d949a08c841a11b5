import { Checkbox, TextInput } from '@mantine/core';
import { useMemo, useState } from 'react';
import { DAY, formatDate, limitsIn, type DateColumn, type NumberColumn } from '../../model/column.ts';
import type { RangeFilter } from '../../model/filter.ts';
import { extentOf } from '../../model/statistics.ts';
import { countOf, formatCount, formatNumber } from '../../model/wording.ts';
import type { Rows } from '../../state/selection.ts';
import { setFilter } from '../../state/view.ts';
import { bulkAxis } from './bulk-axis.ts';
import classes from './filters.module.css';
import { Histogram } from './Histogram.tsx';

interface Props {
  readonly column: NumberColumn | DateColumn;
  readonly filter: RangeFilter;
  readonly rows: Rows;
}

/** A date without a time, as an upper bound, takes in that whole day. */
function endOfDay(time: number | undefined): number | undefined {
  return time !== undefined && time % DAY === 0 ? time + DAY - 1 : time;
}

export function Range({ column, filter, rows }: Props) {
  const limits = useMemo(() => limitsIn(column), [column]);
  const { missing, notPositive, leastPositive, min, max } = extentOf(column.values);
  const axis = useMemo(() => bulkAxis(column, filter.log), [column, filter.log]);
  const isDate = column.kind === 'date';
  const [hidesLow, hidesHigh] = [axis.min > (filter.log ? leastPositive : min), axis.max < max];

  /** A brush's edge as a round value, so that the bound in its field is the very one in force. */
  function boundAt(position: number): number {
    const value = axis.valueAt(position);
    if (isDate) return Math.round(value / DAY) * DAY;
    const perPixel = Math.abs(axis.valueAt(position + 0.005) - value);
    const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(perPixel)) + 1;
    return Number(value.toPrecision(Math.min(15, Math.max(1, digits))));
  }

  function brush(from: number, to: number, gesture: unknown) {
    // A log histogram leaves out values of zero or less, so its brush must too.
    const floor = filter.log && notPositive > 0 ? leastPositive : undefined;
    const bounds = { min: from > 0 ? boundAt(from) : floor, max: to < 1 ? boundAt(to) - Number(isDate) : undefined };
    setFilter({ ...filter, ...bounds }, gesture);
  }

  if (min > max) return <span className="quiet">This column has no values.</span>;
  return (
    <>
      <Histogram
        column={column}
        axis={axis}
        filter={filter}
        rows={rows}
        onBrush={axis.min < axis.max ? brush : undefined}
      />
      {(hidesLow || hidesHigh) && (
        <div className={classes.tails}>
          <span>{hidesLow && `${formatNumber(axis.min, 3)} or less`}</span>
          <span>{hidesHigh && `${formatNumber(axis.max, 3)} or more`}</span>
        </div>
      )}
      {filter.log && notPositive > 0 && (
        <span className="quiet">{countOf(notPositive, 'value')} of 0 or less not drawn</span>
      )}
      {limits > 0 && <span className="quiet">{countOf(limits, 'limit')} (&lt; or &gt;) taken as exact</span>}
      <div className={classes.row}>
        <Bound
          label="From"
          isDate={isDate}
          limit={min}
          value={filter.min}
          onChange={(value) => setFilter({ ...filter, min: value })}
        />
        <Bound
          label="To"
          isDate={isDate}
          limit={max}
          value={isDate && filter.max !== undefined && (filter.max + 1) % DAY === 0 ? filter.max + 1 - DAY : filter.max}
          onChange={(value) => setFilter({ ...filter, max: isDate ? endOfDay(value) : value })}
        />
      </div>
      <div className={classes.options}>
        {!isDate && max > 0 && (
          <Checkbox label="Log" checked={filter.log} onChange={() => setFilter({ ...filter, log: !filter.log })} />
        )}
        {missing > 0 && (
          <Checkbox
            label={`Keep ${formatCount(missing)} missing`}
            checked={filter.keepMissing}
            onChange={() => setFilter({ ...filter, keepMissing: !filter.keepMissing })}
          />
        )}
      </div>
    </>
  );
}

const SIGNS = { From: '≥', To: '≤' };

interface BoundProps {
  readonly label: keyof typeof SIGNS;
  readonly isDate: boolean;
  /** The column's own end, shown while there is no bound. */
  readonly limit: number;
  readonly value: number | undefined;
  readonly onChange: (value: number | undefined) => void;
}

/** Takes effect on Enter or on leaving the field. */
function Bound({ label, isDate, limit, value, onChange }: BoundProps) {
  const [draft, setDraft] = useState<string>();
  const text = (draft ?? '').trim();
  const typed = isDate ? (/^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text) : NaN) : Number(text);
  const faulty = text !== '' && !Number.isFinite(typed);
  function apply() {
    if (draft === undefined || faulty) return;
    onChange(text === '' ? undefined : typed);
    setDraft(undefined);
  }
  return (
    <TextInput
      aria-label={label}
      flex={1}
      leftSection={!isDate && SIGNS[label]}
      leftSectionWidth={22}
      leftSectionPointerEvents="none"
      placeholder={isDate ? formatDate(limit) : formatNumber(limit, 4)}
      value={draft ?? (value === undefined ? '' : isDate ? formatDate(value) : String(value))}
      error={faulty && (isDate ? 'As 2024-12-31' : 'As 12.5')}
      onChange={(event) => setDraft(event.currentTarget.value)}
      onBlur={() => {
        apply();
        setDraft(undefined);
      }}
      onKeyDown={(event) => event.key === 'Enter' && apply()}
    />
  );
}
