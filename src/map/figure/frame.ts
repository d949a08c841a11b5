import type { Plot } from '../../model/maps/plot.ts';
import type { Camera } from '../camera.ts';
import { ticksInView } from '../ticks.ts';
import { clipped, element, INK, placed, text, textWidth, type Drawing } from './svg.ts';

/** Pixels. */
const TITLE_ROOM = 20;
const TICK = { length: 4, gap: 3, line: 14, widest: 160 };
const GRID = '#eceef1';

const line = (x1: number, y1: number, x2: number, y2: number, stroke: string) =>
  element('line', { x1, y1, x2, y2, stroke });

/** A plot's grid lines and ticks, and the room that the ticks take to the left of the view and below it. */
function rulers(axes: Plot['axes'], camera: Camera) {
  const { width, height } = camera;
  const { x, y } = ticksInView(axes, camera);
  const reach = TICK.length + TICK.gap;
  const upLabels = y.map(({ label }) => clipped(label, TICK.widest));
  const across = x.map(
    ({ at, label, room }) =>
      line(at, 0, at, height, GRID) +
      line(at, height, at, height + TICK.length, INK.quiet) +
      text(at, height + reach + TICK.line / 2, axes.x.kind === 'categories' ? clipped(label, room - TICK.gap) : label, {
        anchor: 'middle',
        quiet: true,
      }),
  );
  const up = y.map(
    ({ at }, i) =>
      line(0, at, width, at, GRID) +
      line(-TICK.length, at, 0, at, INK.quiet) +
      text(-reach, at, upLabels[i], { anchor: 'end', quiet: true }),
  );
  return {
    svg: element('g', { id: 'x-ticks' }, ...across) + element('g', { id: 'y-ticks' }, ...up),
    left: reach + Math.max(0, ...upLabels.map((label) => textWidth(label))),
    below: reach + TICK.line,
  };
}

/** The view in a frame with the axes' titles. A plot has ticks too. A projection has none, since it has no units. */
export function framed(content: string, camera: Camera, titles: readonly string[], axes?: Plot['axes']): Drawing {
  const { width, height } = camera;
  const [across = '', up = ''] = axes ? [axes.x.title, axes.y.title] : titles;
  const { svg: ticks, left, below } = axes ? rulers(axes, camera) : { svg: '', left: 0, below: 0 };
  const centred = { anchor: 'middle' } as const;
  const svg = placed(
    TITLE_ROOM + left,
    0,
    ticks,
    element('defs', {}, element('clipPath', { id: 'view' }, element('rect', { width, height }))),
    element('g', { 'clip-path': 'url(#view)' }, content),
    element('rect', { width, height, fill: 'none', stroke: INK.line }),
    text(width / 2, height + below + 13, clipped(across, width), centred),
    element('g', { transform: 'rotate(-90)' }, text(-height / 2, -left - 13, clipped(up, height), centred)),
  );
  return { svg, width: TITLE_ROOM + left + width, height: height + below + TITLE_ROOM };
}
