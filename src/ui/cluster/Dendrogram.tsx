import { scaleLinear } from 'd3-scale';
import { useDeferredValue, useMemo, type KeyboardEvent, type PointerEvent } from 'react';
import { categoryColor } from '../../map/palette.ts';
import { levelAt } from '../../map/scale.ts';
import { countAt, type Tree } from '../../model/tree.ts';
import { countOf, formatNumber } from '../../model/wording.ts';
import classes from './cluster.module.css';
import { bracketsOf, cutsOf, placesBelow } from './dendrogram-layout.ts';

interface Props {
  readonly tree: Tree;
  /** Of the clusters below the cut. */
  readonly count: number;
  readonly onChange: (cut: { height: number; count: number }) => void;
}

/** Room above the last merge, as a share of its height. */
const HEADROOM = 0.06;
/** Through the possible cuts, upwards. */
const STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

export function Dendrogram({ tree, count, onChange }: Props) {
  const cuts = useMemo(() => cutsOf(tree), [tree]);
  const top = (tree.heights[tree.size - 2] || 1) * (1 + HEADROOM);
  // A cut by number may fall among merges of one height, and so between two cuts by height.
  const [below, above] = [cuts.findLastIndex((cut) => cut.count >= count), cuts.findIndex((cut) => cut.count <= count)];
  const height = below === above ? cuts[above].height : tree.heights[tree.size - count];
  const fromBottom = (value: number) => ({ bottom: `${(100 * value) / top}%` });
  const moveTo = (place: number) => onChange(cuts[Math.max(0, Math.min(cuts.length - 1, place))]);

  function point({ currentTarget, pointerId, type, clientY }: PointerEvent) {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const box = currentTarget.getBoundingClientRect();
    const wanted = countAt(tree, Math.max(0, (top * (box.bottom - clientY)) / box.height));
    moveTo(cuts.findIndex((cut) => cut.count === wanted));
  }
  function press(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo((step > 0 ? below : above) + step);
  }
  const words = `${countOf(count, 'cluster')} at ${formatNumber(height)}`;
  return (
    <div
      className={classes.dendrogram}
      role="slider"
      tabIndex={0}
      aria-label="Height of the cut"
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={top}
      aria-valuenow={height}
      aria-valuetext={words}
      onPointerDown={point}
      onPointerMove={point}
      onKeyDown={press}
    >
      {scaleLinear([0, top], [0, 1])
        .ticks(6)
        .map((value) => (
          <span key={value} className={classes.tick} style={fromBottom(value)}>
            {formatNumber(value)}
          </span>
        ))}
      <Branches tree={tree} count={useDeferredValue(count)} top={top} />
      <div className={classes.cut} style={fromBottom(height)}>
        <b>{words}</b>
      </div>
    </div>
  );
}

function Branches({ tree, count, top }: { tree: Tree; count: number; top: number }) {
  const brackets = useMemo(() => bracketsOf(tree), [tree]);
  const paths = useMemo(() => {
    const places = placesBelow(tree, brackets, count);
    const byColor = Map.groupBy(brackets, (_, merge) =>
      merge < places.length ? categoryColor(levelAt(places[merge], 2)) : 'var(--quiet)',
    );
    return Array.from(byColor, ([color, some]) => (
      <path key={color} stroke={color} d={some.map(({ path }) => path).join('')} />
    ));
  }, [tree, brackets, count]);
  return (
    <svg viewBox={`0 0 ${tree.size} ${top}`} preserveAspectRatio="none" aria-hidden>
      {paths}
    </svg>
  );
}
