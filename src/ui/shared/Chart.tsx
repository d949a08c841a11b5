import { useElementSize } from '@mantine/hooks';
import type * as Plot from '@observablehq/plot';
import { useEffect, useRef } from 'react';
import { useAnswer } from './use-answer.ts';

export type Draw = (plot: typeof Plot) => Plot.PlotOptions;

const loadPlot = () => import('@observablehq/plot');

/** A chart as wide as its place. Memoise `draw`. The theme's colours, such as `var(--accent)`, work in it. */
export function Chart({ label, height, draw }: { label: string; height: number; draw: Draw }) {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const holder = useRef<HTMLDivElement>(null);
  const { value: plot } = useAnswer(loadPlot);
  useEffect(() => {
    if (!plot || width === 0) return undefined;
    const style = { background: 'none', color: 'var(--quiet)', fontFamily: 'inherit', fontSize: '11px' };
    const chart = plot.plot({ width, height, marginLeft: 36, marginBottom: 34, style, ...draw(plot) });
    // Its marks carry labels without roles, and the whole has a label of its own.
    chart.setAttribute('aria-hidden', 'true');
    holder.current?.append(chart);
    return () => chart.remove();
  }, [plot, width, height, draw]);
  return (
    <div ref={ref} role="img" aria-label={label} style={{ minHeight: height, minWidth: 0 }}>
      <div ref={holder} />
    </div>
  );
}
