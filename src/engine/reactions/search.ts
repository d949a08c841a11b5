// Searches among reactions. Their distinct molecules are searched as any others are, and only those that can still matter.

import { allRows, batchesOf } from '../../model/arrays.ts';
import { isReaction } from '../../model/reactions/reaction.ts';
import { anyVerdict, sidesOf, sideVerdict } from '../../model/reactions/reaction-query.ts';
import { HIT, isFragment, MISS, OPEN, type StructureQuery } from '../../model/search/search.ts';
import type { Molecules } from '../../model/space.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { pipeline } from '../pipeline.ts';
import { readQuery } from '../search/queries.ts';
import { askIndex, askRdkit, undecided } from '../search/structures.ts';
import { substructureIndexOf } from '../search/substructure-index.ts';
import { participantsOf, type Participants } from './participants.ts';

/** Reactions. Their hits are shown together. */
const BATCH = 1000;

/** One role of the query, and what is known so far of the molecules in that role. */
interface Inquiry extends Participants {
  readonly queries: readonly StructureQuery[];
  /** For each of the queries. */
  readonly known: readonly Uint8Array[];
}

function includeInIndex(reactions: Molecules, { molecules }: Participants): void {
  substructureIndexOf(reactions).include(substructureIndexOf(molecules));
}

/** Makes the reactions' index cover what a search by a reaction looks at. */
export async function prepareIndex(reactions: Molecules, task: Task): Promise<void> {
  for (const each of Object.values(await participantsOf(reactions, 'templates', task))) includeInIndex(reactions, each);
}

async function inquiriesFor(reactions: Molecules, query: StructureQuery, task: Task): Promise<Inquiry[]> {
  const { kind, chiral } = query;
  const isTemplate = isReaction(query.text);
  const all = await participantsOf(reactions, isTemplate ? 'templates' : 'components', task);
  const inquiries: Inquiry[] = [];
  for (const { role, templates } of sidesOf(query)) {
    const { molecules } = all[role];
    const queries = templates.map((text) => ({ kind, text, chiral, isTemplate }));
    const known = queries.map(() => new Uint8Array(molecules.rows.length).fill(OPEN));
    for (const [i, each] of isFragment(query) ? queries.entries() : []) {
      includeInIndex(reactions, all[role]);
      await askIndex(molecules, each, known[i], quietly(task));
    }
    inquiries.push({ ...all[role], queries, known });
  }
  return inquiries;
}

/** As `searchStructures`, for a reaction or for a molecule in a role. */
export async function searchReactions(reactions: Molecules, query: StructureQuery, verdicts: Uint8Array, task: Task) {
  await readQuery(query, task.signal);
  const inquiries = await inquiriesFor(reactions, query, task);
  // A reaction must fit on every side, so one miss settles it. A molecule may be on any side, so one hit does.
  const byReaction = isReaction(query.text);
  const [decisive, otherwise] = byReaction ? [MISS, HIT] : [HIT, MISS];
  const verdictOn = ({ known, of }: Inquiry, row: number) =>
    byReaction ? sideVerdict(query, known, of(row)) : anyVerdict(known, of(row));
  let firstFault: string | undefined;

  function settle(rows: Uint32Array): Uint32Array {
    for (const row of rows) {
      const sides = inquiries.map((inquiry) => verdictOn(inquiry, row));
      verdicts[row] = sides.includes(decisive) ? decisive : sides.includes(OPEN) ? OPEN : otherwise;
    }
    return rows.filter((row) => verdicts[row] === OPEN);
  }
  async function decide(batch: Uint32Array): Promise<number> {
    await breathe(task.signal);
    let open = settle(batch);
    for (const inquiry of inquiries) {
      for (const [i, known] of inquiry.known.entries()) {
        const members = [...open].flatMap((row) => (verdictOn(inquiry, row) === OPEN ? [...inquiry.of(row)] : []));
        const unknown = Uint32Array.from(new Set(members)).filter((member) => known[member] === OPEN);
        const fault = await askRdkit(inquiry.molecules, inquiry.queries[i], unknown, known, quietly(task));
        firstFault ??= fault?.reason;
        open = settle(open);
      }
    }
    return batch.length;
  }
  let done = 0;
  for await (const count of pipeline(batchesOf(allRows(verdicts.length), BATCH), 2, decide)) {
    task.report({ stage: 'Searching', fraction: (done += count) / verdicts.length });
  }
  if (verdicts.includes(OPEN)) throw undecided(reactions, verdicts, firstFault ?? '');
}
