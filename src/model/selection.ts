import { maskOf, rowsWith } from './arrays.ts';

/** Rows, ascending, each once. */
export type Selection = Uint32Array;
export type SelectionMode = 'replace' | 'add' | 'subtract' | 'toggle';

export const NO_SELECTION: Selection = new Uint32Array(0);

/** `rows` may come in any order, but each only once. Those that are not `passing` the filters are left as they were. */
export function combine(
  passing: Uint8Array,
  selection: Selection,
  rows: ArrayLike<number>,
  mode: SelectionMode,
): Selection {
  const mask = maskOf(mode === 'replace' ? [] : selection, passing.length);
  for (let i = 0; i < rows.length; i++) {
    if (passing[rows[i]] === 0) continue;
    mask[rows[i]] = mode === 'subtract' ? 0 : mode === 'toggle' ? 1 - mask[rows[i]] : 1;
  }
  return rowsWith(mask, 1);
}

/** What a row is to the map and the lists. A selected row that is filtered out counts as filtered out. */
export const FILTERED_OUT = 0;
export const SHOWN = 1;
export const SELECTED = 2;

export function rowStates(passing: Uint8Array, selection: Selection): Uint8Array {
  const states = passing.slice();
  for (let i = 0; i < selection.length; i++) if (states[selection[i]] === SHOWN) states[selection[i]] = SELECTED;
  return states;
}

/** Some rows, in the order that they have among all the rows. */
export function inOrder(rows: Uint32Array, order: Uint32Array): Uint32Array {
  const isWanted = maskOf(rows, order.length);
  return order.filter((row) => isWanted[row] === 1);
}
