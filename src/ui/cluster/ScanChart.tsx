import { useCallback, type KeyboardEvent, type MouseEvent } from 'react';
import type { Scan } from '../../methods/clusterings/clustering.ts';
import { bestOf } from '../../methods/clusterings/scan.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { Chart, type Draw } from '../shared/Chart.tsx';

/** Pixels. */
const MARGINS = { marginLeft: 36, marginRight: 14, marginTop: 22, marginBottom: 20 };
/** Kaufman and Rousseeuw see no substantial structure below this silhouette. */
const WEAK = 0.25;
const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

function verdictOn(scan: Scan): string {
  const { points, sample } = scan;
  const best = points.find(({ k }) => k === bestOf(scan));
  if (!best) return 'By silhouette, no division is better than none.';
  const estimate = sample === undefined ? '' : `, estimated on a sample of ${formatCount(sample)}`;
  const end = best === points.at(-1) ? ', the most that were tried' : '';
  const weak = best.silhouette < WEAK ? ' That is low: the clusters run into one another.' : '';
  return `The silhouette is best at ${countOf(best.k, 'cluster')}${end} (${best.silhouette.toFixed(2)}${estimate}).${weak}`;
}

interface Props {
  readonly scan: Scan;
  /** Of the clusters that there are now. */
  readonly count: number;
  readonly onChoose: (k: number) => void;
}

export function ScanChart({ scan, count, onChoose }: Props) {
  const { points } = scan;
  const [least, most] = [points[0].k, points[points.length - 1].k];
  const draw: Draw = useCallback(
    (Plot) => {
      const at = { x: 'k', y: 'silhouette' };
      const text = ({ k }: Scan['points'][number]) => `Take ${countOf(k, 'cluster')}`;
      const ticks = [2, 5, 10, 20, 50, 100, 200, 1000, 5000].filter((k) => k <= most);
      return {
        ...MARGINS,
        x: { type: 'log', domain: [least, most], label: null, ticks, tickFormat: formatCount },
        y: { label: 'Silhouette: how distinct', grid: true, ticks: 3, nice: true },
        marks: [
          Plot.ruleX(count >= least && count <= most ? [count] : [], { stroke: 'var(--ink)', strokeDasharray: '3 3' }),
          Plot.line(points, { ...at, stroke: 'var(--accent)' }),
          Plot.dot(points, { ...at, r: 2, fill: 'var(--accent)' }),
          Plot.dot(points, Plot.pointerX({ ...at, r: 5, stroke: 'var(--ink)', maxRadius: Infinity })),
          Plot.text(points, Plot.pointerX({ px: 'k', text, frameAnchor: 'top-right', dy: -19, maxRadius: Infinity })),
        ],
      };
    },
    [points, least, most, count],
  );

  function click({ clientX, currentTarget }: MouseEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (clientX - left - MARGINS.marginLeft) / (width - MARGINS.marginLeft - MARGINS.marginRight);
    const gapTo = (k: number) => Math.abs(Math.log(k / least) / Math.log(most / least) - share);
    onChoose(points.reduce((nearest, { k }) => (gapTo(k) < gapTo(nearest) ? k : nearest), least));
  }
  function press(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = step > 0 ? points.find(({ k }) => k > count) : points.findLast(({ k }) => k < count);
    if (next) onChoose(next.k);
  }
  return (
    <>
      <span className="quiet">{verdictOn(scan)} Click the chart for another number.</span>
      <div
        role="slider"
        tabIndex={0}
        aria-label="Number of clusters, on the scan"
        aria-valuemin={Math.min(least, count)}
        aria-valuemax={Math.max(most, count)}
        aria-valuenow={count}
        style={{ cursor: 'pointer' }}
        onClick={click}
        onKeyDown={press}
      >
        <Chart label="The silhouette, by the number of clusters" height={104} draw={draw} />
      </div>
    </>
  );
}
