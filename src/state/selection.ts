import { rowsWith } from '../model/arrays.ts';
import { passingMask } from '../model/filter.ts';
import { applySearches, type Search } from '../model/search/search.ts';
import { combine, rowStates, SELECTED, type SelectionMode } from '../model/selection.ts';
import type { Sheet } from '../model/sheet.ts';
import { allColumns, columnOf, type Space } from '../model/space.ts';
import { activeSheet, getState, setState } from './store.ts';
import { changeActiveSheet } from './view.ts';

/** A sheet's filters and selection, worked out row by row. */
export interface Rows {
  /** 1 where a row passes the filters and the searches. */
  readonly passing: Uint8Array;
  readonly shown: Uint32Array;
  /** Selected, and passing the filters. */
  readonly selected: Uint32Array;
  readonly states: Uint8Array;
}

/** The last two answers, since history holds many sheets, and some panels trail the map by one. */
let recent: { readonly sheet: WeakRef<Sheet>; readonly rows: Rows }[] = [];

function sameColumns(before: Space, { space, filters, searches = [] }: Sheet): boolean {
  const read = [...filters, ...searches.flatMap(({ scores }) => scores ?? [])];
  return read.every(({ column }) => allColumns(before).includes(columnOf(space, column)));
}

/** A query that is only asked changes no row yet. */
function sameAnswers(before: readonly Search[], now: readonly Search[]): boolean {
  const parts = ['verdicts', 'scores', 'cut', 'negated'] as const;
  return before.length === now.length && before.every((old, i) => parts.every((part) => old[part] === now[i][part]));
}

/** Parts that did not change keep their identity. */
export function rowsOf(sheet: Sheet): Rows {
  const { space, filters, searches = [], selection } = sheet;
  const known = recent.find((each) => each.sheet.deref() === sheet);
  if (known) return known.rows;
  const alike = recent.filter((each) => {
    const before = each.sheet.deref();
    return (
      before?.space.molecules === space.molecules &&
      sameColumns(before.space, sheet) &&
      before.filters === filters &&
      sameAnswers(before.searches ?? [], searches)
    );
  });
  let rows = alike.find((each) => each.sheet.deref()?.selection === selection)?.rows;
  if (!rows) {
    const kept = alike.at(0)?.rows;
    const passing = kept?.passing ?? applySearches(space, searches, passingMask(space, filters));
    const shown = kept?.shown ?? rowsWith(passing, 1);
    const states = rowStates(passing, selection);
    rows = { passing, shown, states, selected: rowsWith(states, SELECTED) };
  }
  recent = [{ sheet: new WeakRef(sheet), rows }, ...recent.slice(0, 1)];
  return rows;
}

/** What an action on "the selection" takes: the selected rows, or all that pass the filters if none is. */
export function chosenRows(sheet: Sheet): Uint32Array {
  const { selected, shown } = rowsOf(sheet);
  return selected.length > 0 ? selected : shown;
}

/** Rows that are filtered out cannot be selected. `listing` turns the grid and the table to the selection, or to all. */
export function select(rows: ArrayLike<number>, mode: SelectionMode, listing?: 'all' | 'selected'): void {
  const sheet = activeSheet(getState());
  if (!sheet) return;
  const current = rowsOf(sheet).selected.length > 0 ? getState().listing : 'all';
  const selection = combine(rowsOf(sheet).passing, sheet.selection, rows, mode);
  if (selection.length !== sheet.selection.length || selection.some((row, i) => row !== sheet.selection[i])) {
    changeActiveSheet(selection.length > 0 ? 'select' : 'clear the selection', () => ({ selection }));
  }
  setListing(selection.length > 0 ? (listing ?? current) : 'all');
}

export function clearSelection(): void {
  select([], 'replace');
}

export function setListing(listing: 'all' | 'selected'): void {
  setState({ listing });
}

/** Turns the list to a selection that a job has made, unless the user has gone on to another space. */
export function listSelectionOf({ id }: Space): void {
  if (getState().work.activeId === id) setListing('selected');
}

export function pointAt(row: number | undefined): void {
  if (getState().pointed !== row) setState({ pointed: row });
}
