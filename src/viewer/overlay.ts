// All that lies over the points: the ticks of a plot, structures, and the hover card.

import { toScreen } from '../map/camera.ts';
import type { Card } from '../map/cards.ts';
import type { Frame } from '../map/map-canvas.ts';
import { colorOf, DARK } from '../map/palette.ts';
import { ticksInView } from '../map/ticks.ts';
import { cellText } from '../model/column.ts';
import { can } from '../model/contents.ts';
import { FILTERED_OUT, SELECTED } from '../model/selection.ts';
import { smilesAt, type Space } from '../model/space.ts';
import { cellLabel } from '../model/wording.ts';
import { element, px, styled } from './dom.ts';
import { picture } from './pictures.ts';

/** Pixels. */
const PICTURES = { molecule: { width: 240, height: 170 }, reaction: { width: 400, height: 180 } };
const OFFSET = 14;
const MARGIN = 4;

export const placed = (target: HTMLElement, [left, top]: readonly number[]) =>
  styled(target, { left: px(left), top: px(top) });

export function rulersOf({ scene: { axes }, camera }: Frame): HTMLElement[] {
  if (!axes) return [];
  const { x, y } = ticksInView(axes, camera);
  const across = x.map(({ at, label, room }) =>
    styled(element('span', 'clipped', label), {
      left: px(at),
      maxWidth: axes.x.kind === 'categories' ? px(room - 4) : '',
    }),
  );
  const up = y.map(({ at, label }) => styled(element('span', 'clipped', label), { top: px(at) }));
  return [
    element('div', 'across', ...across, element('b', 'clipped', axes.x.title)),
    element('div', 'up', ...up, element('b', 'clipped', axes.y.title)),
  ];
}

export function leader({ anchor, center }: Pick<Card, 'anchor' | 'center'>): HTMLElement {
  const [across, down] = [center[0] - anchor[0], center[1] - anchor[1]];
  const style = { width: px(Math.hypot(across, down)), rotate: `${Math.atan2(down, across)}rad` };
  return placed(styled(element('div', 'leader'), style), anchor);
}

export function cardsOf({ molecules }: Space, { scene: { color, states, theme }, cards }: Frame): HTMLElement[] {
  const drawn = cards.map(({ row, center, count, width, height }) => {
    const order = { smiles: smilesAt(molecules, row), width: width - 4, height: height - 4, dark: theme === DARK };
    const kind = states?.[row] === SELECTED ? 'card selected' : 'card';
    const card = element('div', kind, picture(order), count > 1 && element('b', '', `×${count}`));
    return placed(styled(card, { borderColor: colorOf(color, color?.levels[row] ?? 0, theme) }), center);
  });
  return [...cards.map(leader), ...drawn];
}

/** Puts a ring and a card for the row in `parent`, beside its point and within the view. */
export function showHover(parent: HTMLElement, space: Space, { scene, camera }: Frame, row: number): void {
  const { width, height } = PICTURES[can(space, 'react') ? 'reaction' : 'molecule'];
  const size = { width: Math.min(width, camera.width - 32), height, dark: scene.theme === DARK };
  const values = space.columns.flatMap((column) => [
    element('dt', 'quiet clipped', column.name),
    element('dd', '', cellLabel(column, row) || '–'),
  ]);
  const card = element(
    'div',
    'hover',
    can(space, 'draw') && picture({ smiles: smilesAt(space.molecules, row), ...size }),
    element('b', '', cellText(space.ids, row)),
    element('dl', '', ...values),
    scene.states?.[row] === FILTERED_OUT && element('span', 'quiet', 'Filtered out'),
  );
  const [x, y] = toScreen(camera, scene.x[row], scene.y[row]);
  card.role = 'tooltip';
  parent.replaceChildren(placed(element('div', 'ring'), [x, y]), styled(card, { width: px(size.width) }));

  const [wide, tall] = [card.offsetWidth, card.offsetHeight];
  const beside = [x + OFFSET, x - OFFSET - wide].find((left) => left >= 0 && left + wide <= camera.width);
  const top = beside !== undefined ? y - tall / 2 : y > camera.height / 2 ? y - OFFSET - tall : y + OFFSET;
  placed(card, [beside ?? (camera.width - wide) / 2, Math.max(MARGIN, Math.min(top, camera.height - tall - MARGIN))]);
}
