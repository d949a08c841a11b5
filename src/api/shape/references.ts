// The pose that others are ranked against or aligned to, and poses to be drawn.

import { originalStructures } from '../../engine/molblocks.ts';
import { sticksOf } from '../../engine/shape/posing.ts';
import { readPose } from '../../methods/shape/reading.ts';
import { allRows } from '../../model/arrays.ts';
import { cellText } from '../../model/column.ts';
import { demand } from '../../model/contents.ts';
import type { Reference, Sticks } from '../../model/poses/pose-steps.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { indexOfText } from '../../model/texts.ts';
import { countOf } from '../../model/wording.ts';
import { preview } from '../opening.ts';
import { checkedRows } from '../rows.ts';

export { sticksOf };

/** Docked poses of one ligand share its name. */
const MOST_NAMESAKES = 500;
const LACKS = { missing: 'no coordinates', flat: 'only a flat 2D drawing' };

export async function referenceAt(space: Space, row: number): Promise<Reference> {
  demand(space, 'describe');
  const [molblock] = await originalStructures(space.molecules, checkedRows([row], space.size));
  const name = cellText(space.ids, row);
  const pose = readPose(molblock);
  if (typeof pose !== 'string') return { name, molblock };
  throw new Error(`The reference needs 3D coordinates, but ${name} of ${space.name} has ${LACKS[pose]}.`);
}

/** The file's first record. A later one never stands in for it. */
export async function referenceIn(file: File, task: Task): Promise<Reference> {
  const space = await preview([file], {}, task);
  const [rejection] = space.report.rejected;
  if (space.size === 0 || rejection?.record === 1) {
    throw new Error(`The first molecule of ${file.name} cannot be read. ${rejection?.reason ?? 'There is none.'}`);
  }
  const { name, molblock } = await referenceAt(space, 0);
  // A record without a title is called by its number.
  return { name: name === '1' ? file.name : name, molblock };
}

/** As a script gives it. */
export async function referenceFrom(given: unknown, space: Space, task: Task): Promise<Reference> {
  if (typeof given === 'number') return referenceAt(space, given);
  if (given instanceof File) return referenceIn(given, task);
  if (typeof given !== 'object' || given === null || !('molecules' in given)) {
    throw new Error('The reference must be a row of this space, a space of one molecule, or a File.');
  }
  const other = given as Space;
  if (other.size === 1) return referenceAt(other, 0);
  throw new Error(
    `The reference is one molecule, but its space has ${countOf(other.size, 'molecule')}. Use subset([row]).`,
  );
}

/** The row that has the reference's name and coordinates, if there is one. */
export async function rowOfReference(space: Space, { name, molblock }: Reference): Promise<number | undefined> {
  const code = indexOfText(space.ids.labels, name);
  const namesakes = allRows(space.size)
    .filter((row) => space.ids.codes[row] === code)
    .subarray(0, MOST_NAMESAKES);
  const poses = await sticksAt(space, namesakes);
  const wanted = String(sticksOf(molblock).positions);
  return namesakes.find((_, i) => String(poses[i]?.positions) === wanted);
}

/** Nothing for a row without 3D coordinates. */
export async function sticksAt({ molecules }: Space, rows: Uint32Array): Promise<(Sticks | undefined)[]> {
  const structures = await originalStructures(molecules, rows);
  return structures.map((structure) => (typeof readPose(structure) === 'string' ? undefined : sticksOf(structure)));
}
