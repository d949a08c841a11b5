import type { Coordinates } from '../model/results.ts';
import { FILTERED_OUT, SELECTED, SHOWN } from '../model/selection.ts';
import type { Molecules } from '../model/space.ts';
import { colorOf, packColor, type Theme } from './palette.ts';
import { MISSING, type Scale } from './scale.ts';

/** All that the map draws. */
export interface Scene extends Coordinates {
  /** Whose rows these are. Absent, like `states`, while a file still loads. */
  readonly molecules?: Molecules;
  readonly states?: Uint8Array;
  readonly color?: Scale;
  readonly size?: Scale;
  readonly theme: Theme;
}

/** A scene worked out for drawing, once for all its frames. */
export interface Paint {
  readonly levels: Uint8Array;
  /** A higher rank is drawn over a lower one. See `stateOfRank`. */
  readonly ranks: Uint8Array;
  /** Packed colours, by level. */
  readonly palette: Uint32Array;
  readonly filteredOut: number;
  /** The opacity of unselected points, which step back while several are selected. */
  readonly unselectedOpacity: number;
}

export const RANKS = 2 * (SELECTED + 1);

/** Ranks go by state, and within a state a row with a value outranks one without. */
export function stateOfRank(rank: number): number {
  return rank >> 1;
}

export function paintOf({ x, states, color, theme }: Scene): Paint {
  const levels = color?.levels ?? new Uint8Array(x.length);
  const ranks = new Uint8Array(x.length);
  let selected = 0;
  for (let row = 0; row < ranks.length; row++) {
    const state = states ? states[row] : SHOWN;
    if (state === SELECTED) selected++;
    ranks[row] = 2 * state + (state === FILTERED_OUT || levels[row] === MISSING ? 0 : 1);
  }
  return {
    levels,
    ranks,
    palette: Uint32Array.from({ length: 256 }, (_, level) => packColor(colorOf(color, level, theme))),
    filteredOut: packColor(theme.filteredOut),
    unselectedOpacity: selected > 1 ? 0.25 : 1,
  };
}

/** The packed colour, with alpha, of a point or a bin. */
export function pixelOf(paint: Paint, rank: number, level: number, opacity: number): number {
  const state = stateOfRank(rank);
  if (state === FILTERED_OUT) return paint.filteredOut | (255 << 24);
  return paint.palette[level] | ((255 * (state === SELECTED ? 1 : opacity * paint.unselectedOpacity)) << 24);
}
