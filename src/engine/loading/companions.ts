// Tables and files of features that were opened together with a space, and so are joined to it by id.

import { contentsOf, countIn } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { matchFeatures, withFeatures } from '../../model/features/join-features.ts';
import type { FeatureFile } from '../../model/features/own-features.ts';
import { expand } from '../../model/interactions.ts';
import { matchTable, withJoin, type Match } from '../../model/join.ts';
import type { PlainTable } from '../../model/records.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';

export type Companion = { readonly name: string } & (
  | { readonly features: FeatureFile }
  | { readonly table: PlainTable }
);

interface Outcome {
  readonly space: Space;
  readonly notes: readonly string[];
  /** The column of ids, for a table in which they recur. It is not joined, since a molecule has room for one row. */
  readonly recurringKey?: string;
}

const MOST_NAMED = 8;

/** A sentence on some ids, if there are any. */
function noteOn(ids: readonly string[], about: string): string[] {
  const distinct = [...new Set(ids)];
  const named = distinct.slice(0, MOST_NAMED).map((id) => id || '(empty)');
  const more = distinct.length > MOST_NAMED ? `, and ${distinct.length - MOST_NAMED} more` : '';
  return ids.length > 0 ? [`${countOf(distinct.length, 'id')} ${about}: ${named.join(', ')}${more}.`] : [];
}

/** Throws if nothing matches. */
function misfits(space: Space, match: Omit<Match, 'key' | 'repeated'>): string[] {
  const { many } = contentsOf(space);
  const strangers = noteOn(match.rowsWithoutMolecule, `in the file but not among the ${many}`);
  if (match.matched === 0) throw new Error(['Nothing matches.', ...strangers].join(' '));
  return [...noteOn(match.moleculesWithoutRow, `among the ${many} but not in the file`), ...strangers];
}

async function joinFeatures(space: Space, name: string, file: FeatureFile, signal: AbortSignal): Promise<Outcome> {
  const match = await matchFeatures(space, file, undefined, signal);
  const rejected = file.rejected.map(
    ({ record, id, reason }) => `${id || `row ${record}`} (${reason.replace(/\.$/, '')})`,
  );
  const by = match.key === undefined ? 'order, since it has no ids' : `the column “${match.key}”`;
  const notes = [
    ...(match.key === space.ids.name ? [] : [`Matched by ${by}.`]),
    ...file.warnings,
    ...noteOn(rejected, 'rejected'),
    ...misfits(space, match),
  ];
  return { space: withFeatures(space, name, file, match), notes };
}

async function joinTable(space: Space, name: string, table: PlainTable, signal: AbortSignal): Promise<Outcome> {
  const match = await matchTable(space, table, undefined, signal);
  const notes = [...table.warnings, ...misfits(space, match)];
  if (match.repeated.length > 0) return { space, notes, recurringKey: match.key };
  return { space: withJoin(space, name, table, match), notes };
}

/** The space with all that matches it, then a space for each table of interactions, and sentences on the misfits. */
export async function withCompanions(
  opened: Space,
  companions: readonly Companion[],
  signal: AbortSignal,
): Promise<{ spaces: Space[]; notes: string[] }> {
  let space = opened;
  const notes: string[] = [];
  const recurring = [];
  for (const companion of companions) {
    const { name } = companion;
    try {
      const outcome = await ('table' in companion
        ? joinTable(space, name, companion.table, signal)
        : joinFeatures(space, name, companion.features, signal));
      ({ space } = outcome);
      notes.push(...outcome.notes.map((note) => `${name}: ${note}`));
      if ('table' in companion && outcome.recurringKey !== undefined)
        recurring.push({ ...companion, key: outcome.recurringKey });
    } catch (error) {
      signal.throwIfAborted();
      notes.push(`${name} was not joined. ${messageOf(error)}`);
    }
  }

  const expanded: Space[] = [];
  for (const { name, table, key } of recurring) {
    const { space: rows, ambiguous } = await expand(space, name, table, key, signal);
    expanded.push(rows);
    notes.push(
      `${name}: Its ids recur, so it makes a space of its own with ${countOf(rows.size, 'row')}, beside the ${countIn(space, space.size)}.`,
      ...noteOn(ambiguous, `that several ${contentsOf(space).many} share, of which the first is used`).map(
        (note) => `${name}: ${note}`,
      ),
    );
  }
  return { spaces: [space, ...expanded], notes };
}
