import { useCallback } from 'react';
import type { Histograms } from '../../methods/comparing/histogram.ts';
import type { Space } from '../../model/space.ts';
import { formatNumber } from '../../model/wording.ts';
import { Chart, type Draw } from '../shared/Chart.tsx';
import classes from './compare.module.css';

/** Bars against an outline, so that the two differ by more than colour. */
export function PairLegend({ spaces }: { spaces: readonly Space[] }) {
  return (
    <div className={classes.legend}>
      {spaces.map(({ id, name }, i) => (
        <span key={id}>
          <span className={i === 0 ? classes.bars : classes.outline} />
          <span className="clipped">{name}</span>
        </span>
      ))}
    </div>
  );
}

interface Props {
  readonly label: string;
  readonly histograms: Histograms;
  readonly height: number;
  /** The words under the x axis. */
  readonly axis?: string;
  /** Whether the bins are of base-10 logarithms. */
  readonly log?: boolean;
  /** A value to rule a line at. */
  readonly mark?: number;
}

export function PairChart({ label, histograms, height, axis, log = false, mark }: Props) {
  const draw: Draw = useCallback(
    (Plot) => {
      const { start, width } = histograms.bins;
      const edge = (bin: number) => (log ? 10 ** (start + bin * width) : start + bin * width);
      const [own, others] = histograms.distributions.map(({ shares }) => shares);
      const bars = own.map((share, bin) => ({ from: edge(bin), to: edge(bin + 1), share }));
      const outline = [[edge(0), 0], ...[...others, 0].map((share, bin) => [edge(bin), share])];
      const marks = mark === undefined ? [] : [mark];
      return {
        marginBottom: axis === undefined ? 20 : 34,
        marginTop: 8,
        marginRight: 12,
        x: {
          type: log ? 'log' : 'linear',
          label: axis ?? null,
          labelAnchor: 'center',
          labelArrow: false,
          ticks: 4,
        },
        y: { label: null, grid: true, ticks: 3, tickFormat: (share: number) => `${formatNumber(100 * share)}%` },
        marks: [
          Plot.rectY(bars, { x1: 'from', x2: 'to', y: 'share', fill: 'var(--accent)', fillOpacity: 0.55 }),
          Plot.line(outline, { curve: 'step-after', stroke: 'var(--warning)' }),
          Plot.ruleX(marks, { stroke: 'var(--ink)', strokeDasharray: '3 3' }),
        ],
      };
    },
    [histograms, axis, log, mark],
  );
  return <Chart label={label} height={height} draw={draw} />;
}
