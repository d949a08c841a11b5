import { useMemo, useRef, type PointerEvent } from 'react';
import type { DateColumn, NumberColumn } from '../../model/column.ts';
import { isActive, type RangeFilter } from '../../model/filter.ts';
import { SELECTED, SHOWN } from '../../model/selection.ts';
import { binsOf, type Axis } from '../../model/statistics.ts';
import type { Rows } from '../../state/selection.ts';
import classes from './filters.module.css';

interface Props {
  readonly column: NumberColumn | DateColumn;
  readonly axis: Axis;
  readonly filter: RangeFilter;
  readonly rows: Rows;
  /** Positions from 0 to 1. All the calls of one drag share their `gesture`. */
  readonly onBrush?: (from: number, to: number, gesture: unknown) => void;
}

const BINS = 32;
const HEIGHT = 48;
/** How near an edge of the brush a press takes hold of it, as a share of the width. */
const GRIP = 0.03;

const clamp = (value: number, low = 0, high = 1) => Math.min(high, Math.max(low, value));

/** Grey bars count every molecule, blue ones those that pass all filters, and dark ones the selected. */
export function Histogram({ column, axis, filter, rows: { states }, onBrush }: Props) {
  const bins = useMemo(() => binsOf(column.values, axis, BINS), [column, axis]);
  const [all, shown, selected] = useMemo(() => {
    const counts = [0, SHOWN, SELECTED].map(() => new Uint32Array(BINS + 1));
    for (let row = 0; row < bins.length; row++) {
      for (let state = 0; state <= states[row]; state++) counts[state][bins[row]]++;
    }
    return counts.map((layer) => layer.subarray(0, BINS));
  }, [bins, states]);

  const from = filter.min === undefined ? 0 : clamp(axis.position(filter.min) || 0);
  const to = filter.max === undefined ? 1 : clamp(axis.position(filter.max) || 0);
  const drag = useRef<(position: number) => [number, number]>(null);

  function positionOf(event: PointerEvent): number {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    return clamp((event.clientX - left) / width);
  }

  function press(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    const start = positionOf(event);
    const stretch =
      (anchor: number) =>
      (at: number): [number, number] => [Math.min(anchor, at), Math.max(anchor, at)];
    const slide = (at: number): [number, number] => {
      const shift = clamp(at - start, -from, 1 - to);
      return [from + shift, to + shift];
    };
    if (!isActive(filter)) drag.current = stretch(start);
    else if (Math.abs(start - from) < GRIP) drag.current = stretch(to);
    else if (Math.abs(start - to) < GRIP) drag.current = stretch(from);
    else drag.current = start > from && start < to ? slide : stretch(start);
  }

  const tallest = Math.max(1, ...all);
  const bars = (counts: Uint32Array) =>
    Array.from(counts, (count, bin) =>
      count ? `M${bin + 0.06} ${HEIGHT}v${-Math.max(1, (HEIGHT * count) / tallest)}h.88V${HEIGHT}z` : '',
    ).join('');
  return (
    <svg
      className={classes.histogram}
      viewBox={`0 0 ${BINS} ${HEIGHT}`}
      preserveAspectRatio="none"
      role="img"
      aria-label={`Histogram of ${column.name}. Drag across it to filter.`}
      onPointerDown={press}
      onPointerMove={(event) => drag.current && onBrush?.(...drag.current(positionOf(event)), drag.current)}
      onLostPointerCapture={() => (drag.current = null)}
    >
      <path d={bars(all)} fill="var(--bar)" />
      <path d={bars(shown)} fill="var(--accent)" opacity={0.75} />
      <path d={bars(selected)} fill="var(--ink)" />
      {isActive(filter) && (
        <rect className={classes.brush} x={from * BINS} width={Math.max(0, to - from) * BINS} height={HEIGHT} />
      )}
    </svg>
  );
}
