import { binningNote, colorNote, dotsOf, entriesOf, rampColors, type Dot } from '../map/figure/legend-entries.ts';
import { LINE_WIDTHS } from '../map/lines.ts';
import { diameterOf } from '../map/palette.ts';
import type { Scale } from '../map/scale.ts';
import type { Scene } from '../map/scene.ts';
import type { Snapshot } from '../model/maps/snapshot.ts';
import { FILTERED_OUT, SELECTED } from '../model/selection.ts';
import { extentOf } from '../model/statistics.ts';
import { formatCount } from '../model/wording.ts';
import { element, px, styled } from './dom.ts';

const note = (text: string | undefined) => text !== undefined && element('span', 'quiet', text);

function title(scale: Scale): HTMLElement {
  return element('b', 'clipped', scale.title, scale.kind === 'continuous' && scale.log && note(' (log)'));
}

function entry(label: string, count: number | undefined, dots: readonly Dot[]): HTMLElement {
  const circles = dots.map(({ x = 0, y = 0, r, fill }) =>
    styled(element('i', ''), { left: px(8 + x - r), top: px(8 + y - r), width: px(2 * r), background: fill }),
  );
  const name = Object.assign(element('span', 'clipped', label), { title: label });
  return element(
    'div',
    'entry',
    element('span', 'swatch', ...circles),
    name,
    note(count === undefined ? count : formatCount(count)),
  );
}

export const hasLabels = (tiers: Snapshot['labels']) => tiers.some(({ labels }) => labels.length > 0);

/** The parts of the legend. Empty if there is nothing to explain. */
export function legendOf(
  { x, color, size, states, theme }: Scene,
  { lines, labels }: Snapshot,
  binned: boolean,
): HTMLElement[] {
  const countOf = (state: number) => states?.filter((each) => each === state).length ?? 0;
  const [greyed, selected, { missing }] = [countOf(FILTERED_OUT), countOf(SELECTED), extentOf(x)];
  const colors = color && [
    title(color),
    color.kind === 'continuous' &&
      styled(
        element(
          'div',
          'ramp',
          ...color.ticks.map(({ position, label }) =>
            styled(element('span', '', label), { bottom: `${100 * position}%` }),
          ),
        ),
        { backgroundImage: `linear-gradient(to top, ${rampColors(color, theme).join()})` },
      ),
    ...entriesOf(color, false).map(({ label, count, level }) => entry(label, count, dotsOf(color, level, theme))),
    note(colorNote(color)),
    binned && note(binningNote(color)),
  ];
  const sizes = size && [
    title(size),
    ...entriesOf(size, true).map(({ label, count, level }) =>
      entry(label, count, [{ r: diameterOf(size, level) / 2, fill: 'var(--quiet)' }]),
    ),
    binned && note('Zoom in to see sizes.'),
  ];
  return [
    ...(colors ?? []),
    ...(sizes ?? []),
    ...lines.map(({ label, style, edges }) => {
      const stroke = styled(element('span', 'stroke'), {
        height: px(LINE_WIDTHS[style]),
        background: theme.lines[style],
      });
      return element('div', 'entry', stroke, `${formatCount(edges.length / 2)} ${label}`);
    }),
    hasLabels(labels) && note('A label gives the share of a region that contains its fragment.'),
    greyed > 0 && entry('filtered out', greyed, [{ r: 5, fill: theme.filteredOut }]),
    selected > 1 && note(`${formatCount(selected)} selected, the rest faded`),
    missing > 0 && note(`${formatCount(missing)} with no place on these axes`),
  ].filter((part) => part !== false);
}
