import { formatCount } from '../../model/wording.ts';
import { LINE_WIDTHS, type Lines } from '../lines.ts';
import { diameterOf, LIGHT } from '../palette.ts';
import type { ContinuousScale, Scale } from '../scale.ts';
import { colorNote, dotsOf, entriesOf, rampColors, type Dot, type LegendEntry } from './legend-entries.ts';
import { clipped, element, INK, placed, text, textWidth, type Drawing, type TextStyle } from './svg.ts';

/** Pixels. */
const LINE = 18;
const INDENT = 22;
const WIDEST = 260;
const RAMP = { width: 12, height: 130, padding: 9 };
const SECTION_GAP = 12;

function stack(drawings: readonly Drawing[], gap = 0): Drawing {
  const filled = drawings.filter(({ height }) => height > 0);
  let [svg, top] = ['', 0];
  for (const drawing of filled) {
    svg += placed(0, top, drawing.svg);
    top += drawing.height + gap;
  }
  return { svg, width: Math.max(0, ...filled.map(({ width }) => width)), height: Math.max(0, top - gap) };
}

function line(content: string, style: TextStyle, indent = 0): Drawing {
  const shown = clipped(content, WIDEST, style);
  return { svg: text(indent, LINE / 2, shown, style), width: indent + textWidth(shown, style), height: LINE };
}

export function note(content: string): Drawing {
  return line(content, { quiet: true });
}

function dotted({ label, count }: Omit<LegendEntry, 'level'>, dots: readonly Dot[]): Drawing {
  const { svg, width } = line(label, {}, INDENT);
  const tally = count === undefined ? undefined : line(`(${formatCount(count)})`, { quiet: true }, width + 5);
  const circles = dots.map(({ x = 0, y = 0, r, fill }) => element('circle', { cx: 8 + x, cy: LINE / 2 + y, r, fill }));
  return { svg: circles.join('') + svg + (tally?.svg ?? ''), width: tally?.width ?? width, height: LINE };
}

export function swatch(entry: Omit<LegendEntry, 'level'>, fill: string, diameter = 10): Drawing {
  return dotted(entry, [{ r: diameter / 2, fill }]);
}

/** Nothing for lines without a caption. */
export function lineKey({ style, caption }: Lines): Drawing[] {
  if (caption === undefined) return [];
  const { svg, ...size } = line(caption, {}, INDENT);
  const stroke = { stroke: LIGHT.lines[style], 'stroke-width': LINE_WIDTHS[style] };
  return [{ ...size, svg: element('line', { x1: 1, x2: 15, y1: LINE / 2, y2: LINE / 2, ...stroke }) + svg }];
}

function title(scale: Scale): Drawing {
  return line(scale.kind === 'continuous' && scale.log ? `${scale.title} (log)` : scale.title, { bold: true });
}

function ramp(scale: ContinuousScale): Drawing {
  const { width, height, padding } = RAMP;
  const stops = rampColors(scale, LIGHT).map((color, at, { length }) =>
    element('stop', { offset: at / (length - 1), 'stop-color': color }),
  );
  const ticks = scale.ticks.map(({ position, label }) => {
    const y = padding + (1 - position) * height;
    return element('line', { x1: 2 + width, x2: 6 + width, y1: y, y2: y, stroke: INK.quiet }) + text(INDENT, y, label);
  });
  const gradient = element('linearGradient', { id: 'ramp', x1: 0, y1: 1, x2: 0, y2: 0 }, ...stops);
  const bar = element('rect', { x: 2, y: padding, width, height, fill: 'url(#ramp)' });
  return {
    svg: element('defs', {}, gradient) + bar + ticks.join(''),
    width: INDENT + Math.max(0, ...scale.ticks.map(({ label }) => textWidth(label))),
    height: height + 2 * padding,
  };
}

function colorKey(scale: Scale): Drawing {
  const entries = entriesOf(scale, false).map((entry) => dotted(entry, dotsOf(scale, entry.level, LIGHT)));
  const remark = colorNote(scale);
  return stack([
    title(scale),
    ...(scale.kind === 'continuous' ? [ramp(scale)] : []),
    ...entries,
    ...(remark ? [note(remark)] : []),
  ]);
}

function sizeKey(scale: Scale): Drawing {
  const entries = entriesOf(scale, true).map((entry) => swatch(entry, INK.quiet, diameterOf(scale, entry.level)));
  return stack([title(scale), ...entries]);
}

export function legendOf({ color, size }: { color?: Scale; size?: Scale }, remarks: readonly Drawing[]): Drawing {
  const keys = [color && colorKey(color), size && sizeKey(size)].filter((key) => key !== undefined);
  return stack([...keys, stack(remarks)], SECTION_GAP);
}
