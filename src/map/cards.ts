import { FILTERED_OUT, SELECTED } from '../model/selection.ts';
import { toScreen, type Camera, type Point } from './camera.ts';
import type { Scene } from './scene.ts';

/** A structure drawn in place of its dot. */
export interface Card {
  readonly row: number;
  /** On the screen. */
  readonly center: Point;
}

/** Pixels. */
export const CARD = { width: 104, height: 78, gap: 4 };
const MOST_IN_VIEW = 150;

/**
 * Once few molecules are in view, each that has room gets a card, selected ones first. The rest stay dots.
 * Molecules within a pixel of each other count as one, so a stack of duplicates cannot hold the cards back for ever.
 */
export function placeCards(scene: Scene, camera: Camera, inView: readonly number[]): Card[] {
  const { x, y, states } = scene;
  if (!states) return [];
  const spots = new Map<string, Card>();
  for (const row of inView) {
    if (states[row] === FILTERED_OUT) continue;
    const center = toScreen(camera, x[row], y[row]);
    const spot = `${Math.round(center[0])} ${Math.round(center[1])}`;
    if (!spots.has(spot) || states[row] === SELECTED) spots.set(spot, { row, center });
    if (spots.size > MOST_IN_VIEW) return [];
  }
  const cards: Card[] = [];
  for (const card of [...spots.values()].sort((a, b) => states[b.row] - states[a.row])) {
    if (!cards.some(({ center }) => isWithin(center, card.center, CARD.width + CARD.gap, CARD.height + CARD.gap))) {
      cards.push(card);
    }
  }
  return cards;
}

export function cardAt(cards: readonly Card[], point: Point): Card | undefined {
  return cards.find(({ center }) => isWithin(center, point, CARD.width / 2, CARD.height / 2));
}

function isWithin(a: Point, b: Point, across: number, down: number): boolean {
  return Math.abs(a[0] - b[0]) < across && Math.abs(a[1] - b[1]) < down;
}
