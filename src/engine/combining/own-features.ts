// The own features of spaces that are put together. A space that lacks some has no entry in them.

import { uniqueName } from '../../model/column.ts';
import { matchedRows } from '../../model/features/join-features.ts';
import type { OwnFeatures } from '../../model/features/own-features.ts';
import type { Task } from '../../model/task.ts';
import { concatenated } from '../vectors/joint.ts';
import { counterpartOf, isSameMatrix, takenVectors } from '../vectors/own.ts';
import type { Member } from './layout.ts';

/** One space's share of some features. */
interface Piece extends Member {
  readonly own: OwnFeatures;
}

function areCompatible(a: OwnFeatures, b: OwnFeatures): boolean {
  if (a.data.kind === 'matrix' || b.data.kind === 'matrix') return isSameMatrix(a, b);
  return a.data.width === b.data.width;
}

function groupsOf(members: readonly Member[]): Piece[][] {
  const groups: Piece[][] = [];
  for (const member of members) {
    for (const own of member.space.ownFeatures ?? []) {
      const fits = ([first]: Piece[]) =>
        first.label !== member.label &&
        counterpartOf(first.own, first.space, member.space) === own &&
        areCompatible(first.own, own);
      const group = groups.find(fits) ?? groups[groups.push([]) - 1];
      group.push({ ...member, own });
    }
  }
  return groups;
}

/** Pieces of the same data go on sharing it. Otherwise the vectors that are in use are copied. */
async function stackedData(pieces: readonly Piece[], size: number, task: Task): Promise<Omit<OwnFeatures, 'name'>> {
  const first = pieces[0].own;
  const rows = new Int32Array(size).fill(-1);
  const parts = [];
  let count = 0;
  const isShared = pieces.every(({ own }) => own.data === first.data);
  for (const { own, start } of pieces) {
    if (isShared || own.data.kind === 'matrix') {
      rows.set(own.rows, start);
      continue;
    }
    const having = matchedRows(own.rows);
    for (const row of having) rows[start + row] = count++;
    const entries = having.map((row) => own.rows[row]);
    parts.push(await takenVectors(own.data, entries, task));
  }
  return parts.length > 0 ? { data: await concatenated(parts, task), rows } : { ...first, rows };
}

export async function stackedFeatures(members: readonly Member[], size: number, task: Task) {
  const filled = members.filter(({ space }) => space.size > 0);
  const ownFeatures: OwnFeatures[] = [];
  const notes: string[] = [];
  for (const pieces of groupsOf(filled)) {
    const names = [...new Set(pieces.map(({ own }) => own.name))];
    const name = uniqueName(names[0], new Set(ownFeatures.map((own) => own.name)));
    ownFeatures.push({ ...(await stackedData(pieces, size, task)), name });
    if (names.length > 1) notes.push(`The features “${names.join('” and “')}” are taken to be of one kind.`);
    if (pieces.length < filled.length) {
      const labels = pieces.map(({ label }) => label).join(', ');
      notes.push(`The features “${name}” are only those of ${labels}, so they cannot compare all the rows.`);
    }
  }
  return { ownFeatures: ownFeatures.length > 0 ? ownFeatures : undefined, notes };
}
