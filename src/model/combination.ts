// What the steps of a combined space record. They are stored, so each part is checked as it is read.

import { rowsWith } from './arrays.ts';
import { columnOf, lastOwnStep, type Space } from './space.ts';

export interface Concatenation {
  /** The column that names each molecule's source space. */
  readonly sourceColumn: string;
  /** Whole sentences on what became of columns and structures. */
  readonly notes: readonly string[];
}

/** How molecules were added to a finished map. */
export interface Placement {
  /** The map was made of the first so many rows. All later ones were placed on it. */
  readonly fitted: number;
  /** A placed molecule whose nearest neighbour on the map is further than this counts as far from everything. */
  readonly reach: number;
  /** The column with that distance. */
  readonly column: string;
}

/** Only of a space that was itself made by concatenation, and not of a part of one. */
export function concatenationOf(space: Space): Concatenation | undefined {
  const { sourceColumn, notes } = lastOwnStep(space, 'combine')?.parameters ?? {};
  if (typeof sourceColumn !== 'string') return undefined;
  return { sourceColumn, notes: Array.isArray(notes) ? notes.map(String) : [] };
}

/** What the user should check: the notes on a concatenation, or else the reader's warnings. */
export function warningsOn(space: Space): readonly string[] {
  return concatenationOf(space)?.notes ?? space.molecules.source.reading.warnings;
}

/** Only while the placed map is the space's latest. */
export function placementOf(space: Space): Placement | undefined {
  const { parameters, columns = [] } = lastOwnStep(space, 'project') ?? {};
  const { fitted, reach } = parameters ?? {};
  const column = columns.at(2);
  if (typeof fitted !== 'number' || typeof reach !== 'number' || column === undefined) return undefined;
  return { fitted, reach, column };
}

/** The placed molecules that are far from everything on the map. */
export function farRows(space: Space): Uint32Array {
  const placement = placementOf(space);
  const column = placement && columnOf(space, placement.column);
  if (!placement || column?.kind !== 'number') return new Uint32Array();
  const { values } = column;
  const isFar = new Uint8Array(space.size);
  for (let row = placement.fitted; row < space.size; row++) isFar[row] = Number(values[row] > placement.reach);
  return rowsWith(isFar, 1);
}
