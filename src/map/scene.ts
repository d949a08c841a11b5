import { rowsWith } from '../model/arrays.ts';
import type { Plot } from '../model/maps/plot.ts';
import type { Coordinates } from '../model/results.ts';
import { FILTERED_OUT, SELECTED, SHOWN } from '../model/selection.ts';
import type { Molecules } from '../model/space.ts';
import { isRaised, type Lines } from './lines.ts';
import { colorOf, mixColors, packColor, type Theme } from './palette.ts';
import { MISSING, type Scale } from './scale.ts';

/** All that the map draws. */
export interface Scene extends Coordinates {
  /** Whose rows these are. Absent, like `states`, while a file still loads. */
  readonly molecules?: Molecules;
  readonly states?: Uint8Array;
  /** Absent for a projection. */
  readonly axes?: Plot['axes'];
  readonly color?: Scale;
  readonly size?: Scale;
  /** Later sets lie over earlier ones. */
  readonly lines?: readonly Lines[];
  readonly theme: Theme;
}

/** A scene worked out for drawing, once for all its frames. */
export interface Paint {
  readonly levels: Uint8Array;
  /** A higher rank is drawn over a lower one. See `stateOfRank`. */
  readonly ranks: Uint8Array;
  /** Packed colours, by state and then by level. */
  readonly palettes: readonly Uint32Array[];
  /** The selected rows, or else those that pass, if they are so few that a crowd would hide them. */
  readonly standouts: readonly number[];
  /** `RAISED` or `TRACED` for the rows that are drawn over the raised lines. Absent if there are no such lines. */
  readonly raised?: Uint8Array;
  /** The usual length of a plain line, in the map's units. Infinite if there are none. */
  readonly spacing: number;
}

/** How far unselected points step back while several are selected. Transparency would not do: it adds up in a crowd. */
const FADE = 0.62;

/** They are at most this many, and at most this share of all. */
const STANDOUTS = { most: 2000, share: 0.1 };

/** A row on a traced line keeps its full colour, whatever is selected. */
const RAISED = 1;
export const TRACED = 2;

export const RANKS = 2 * (SELECTED + 1);

/** Ranks go by state, and within a state a row with a value outranks one without. */
export function stateOfRank(rank: number): number {
  return rank >> 1;
}

/** The ends of the raised lines, and the selection. */
function raisedRows({ x, states, lines = [] }: Scene): Uint8Array | undefined {
  const sets = lines.filter(isRaised);
  if (sets.length === 0) return undefined;
  const raised = states?.map((state) => (state === SELECTED ? RAISED : 0)) ?? new Uint8Array(x.length);
  for (const { edges, style } of sets)
    for (const row of edges) raised[row] = Math.max(raised[row], style === 'traced' ? TRACED : RAISED);
  return raised;
}

const SPACING_SAMPLE = 101;

function spacingOf({ x, y, lines }: Scene): number {
  const edges = lines?.find((set) => !isRaised(set))?.edges;
  if (!edges?.length) return Infinity;
  const lengths = new Float64Array(SPACING_SAMPLE).map((_, i) => {
    const [from, to] = edges.subarray(2 * Math.floor((i * edges.length) / 2 / SPACING_SAMPLE));
    return Math.hypot(x[from] - x[to], y[from] - y[to]);
  });
  return lengths.sort()[SPACING_SAMPLE >> 1] || Infinity;
}

/** The rows that lie under the raised lines, and those that lie over them. */
export function strataOf({ raised }: Paint, rows: readonly number[]): [readonly number[], readonly number[]] {
  return raised ? [rows.filter((row) => !raised[row]), rows.filter((row) => raised[row])] : [rows, []];
}

/** With how many rows have each state. */
function ranksOf(states: Uint8Array, levels: Uint8Array) {
  const ranks = new Uint8Array(levels.length);
  const counts = new Uint32Array(SELECTED + 1);
  // Without a branch, which a scattered selection would mispredict.
  for (let row = 0; row < ranks.length; row++) {
    const state = states[row];
    counts[state]++;
    ranks[row] = 2 * state + (Number(state !== FILTERED_OUT) & Number(levels[row] !== MISSING));
  }
  return { ranks, counts };
}

export function paintOf(scene: Scene): Paint {
  const { x, y, states, color, theme } = scene;
  const levels = color?.levels ?? new Uint8Array(x.length);
  const { ranks, counts } = ranksOf(states ?? new Uint8Array(x.length).fill(SHOWN), levels);
  const [selected, shown] = [counts[SELECTED], counts[SHOWN]];
  const full = Uint32Array.from({ length: 256 }, (_, level) => packColor(colorOf(color, level, theme)));
  const palettes = [];
  palettes[FILTERED_OUT] = full.map(() => packColor(theme.filteredOut));
  palettes[SHOWN] = selected > 1 ? full.map((each) => mixColors(each, packColor(theme.ground), FADE)) : full;
  palettes[SELECTED] = full;
  const [state, count] = selected > 1 ? [SELECTED, selected] : [SHOWN, shown];
  const isPlaced = (row: number) => !Number.isNaN(x[row] + y[row]);
  const areFew = count <= Math.min(STANDOUTS.most, STANDOUTS.share * ranks.length);
  const standouts = states && areFew ? [...rowsWith(states, state)].filter(isPlaced) : [];
  return { levels, ranks, palettes, standouts, raised: raisedRows(scene), spacing: spacingOf(scene) };
}

/** The packed colour, with alpha, of a point or a bin. Only unselected points that pass the filters are translucent. */
export function pixelOf({ palettes }: Paint, rank: number, level: number, opacity: number): number {
  const state = stateOfRank(rank);
  return palettes[state][level] | ((state === SHOWN ? 255 * opacity : 255) << 24);
}
