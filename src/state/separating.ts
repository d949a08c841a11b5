// Files that are dropped together make one space. To be compared, they need one each.

import { nameOf, open } from '../api/opening.ts';
import { SOURCE_FILE } from '../model/records.ts';
import type { Sheet, Workspace } from '../model/sheet.ts';
import { dataColumns, isAsRead, isPartOfOpening, type Space } from '../model/space.ts';
import { categoriesOf } from '../model/statistics.ts';
import type { Task } from '../model/task.ts';
import { moleculesHeld, show } from './opening.ts';

/** More files than this are the pieces of one set. */
const MOST_FILES = 8;

/** Whether the space was read from a few files that are still at hand, each of which gave it molecules. */
export function canSeparate(space: Space): boolean {
  const { length } = space.molecules.source.files;
  if (length < 2 || length > MOST_FILES || !isAsRead(space)) return false;
  const column = dataColumns(space).findLast(({ name }) => name.startsWith(SOURCE_FILE));
  return column?.kind === 'text' && categoriesOf(column).codes.length === length;
}

/** Reads each file by itself, with the same clean-up. The spaces take this one's place, unless it holds results. */
export function openSeparately(space: Space): void {
  const { files, options } = space.molecules.source;
  const { largestFragment, neutralize } = options;
  const holdsResults = space.steps.some((step) => step.operation !== 'project' && !isPartOfOpening(space, step));
  const replacing = holdsResults ? undefined : space.id;
  async function read(task: Task): Promise<Workspace> {
    const sheets: Sheet[] = [];
    for (const file of files) {
      const opened = await open([file], { largestFragment, neutralize }, moleculesHeld(replacing), task);
      sheets.push(...opened.sheets);
    }
    return { sheets, active: sheets.length - 1 };
  }
  show(nameOf(files), read, {}, { replacing }).catch(() => {});
}
