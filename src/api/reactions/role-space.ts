// A space of the molecules that play one role in some reactions.

import { computeEach } from '../../engine/chemistry.ts';
import { loadSmiles } from '../../engine/loading/load.ts';
import { participantsOf } from '../../engine/reactions/participants.ts';
import { allRows } from '../../model/arrays.ts';
import { cellText, takeColumn, textColumn, uniqueName, type Column } from '../../model/column.ts';
import { countIn, demand } from '../../model/contents.ts';
import { resolveParameters, type Options, type ParameterSet } from '../../model/parameters.ts';
import type { Role } from '../../model/reactions/reaction.ts';
import { dataColumns, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { countOf, firstFew } from '../../model/wording.ts';
import { madeFrom } from './made-space.ts';

export { roleNamed } from './reaction-scope.ts';

/** A solvent's list would else pass what a spreadsheet's cell can hold. */
const MOST_IDS = 100;

const parameters = {
  distinct: { type: 'boolean', label: 'Each molecule once', help: 'Or once for each use of it.', default: true },
} satisfies ParameterSet;

interface Entry {
  readonly smiles: string;
  /** The id of its first reaction, and its place there. */
  readonly id: string;
  readonly reactions: number[];
}

async function entriesOf({ molecules: all, ids, size }: Space, role: Role, distinct: boolean, task: Task) {
  const { molecules, of } = (await participantsOf(all, 'components', task))[role];
  const canonical: string[] = [];
  const rows = allRows(molecules.rows.length);
  const asWritten = (value: string) => Promise.resolve([{ value }]);
  for await (const some of computeEach(
    molecules,
    rows,
    (remote, each) => remote.groupedSmiles(each),
    'Writing SMILES',
    task,
    asWritten,
  )) {
    canonical.push(...some);
  }
  const entries = new Map<string | number, Entry>();
  for (let row = 0; row < size; row++) {
    if (row % 1024 === 0) await breathe(task.signal);
    for (const [place, member] of of(row).entries()) {
      const smiles = canonical[member];
      const key = distinct ? smiles : entries.size;
      const { reactions } = entries.get(key) ?? {};
      if (!reactions)
        entries.set(key, {
          smiles,
          id: `${cellText(ids, row)}_${role[0].toUpperCase()}${place + 1}`,
          reactions: [row],
        });
      else if (reactions.at(-1) !== row) reactions.push(row);
    }
  }
  return [...entries.values()];
}

/** Each molecule's value where all its reactions agree. Nothing if no value is left. */
function agreed(column: Column, entries: readonly Entry[]): Column | undefined {
  const firsts = Uint32Array.from(entries, ({ reactions }) => reactions[0]);
  const taken = takeColumn(column, firsts);
  const [cells, missing] = taken.kind === 'text' ? [taken.codes, -1] : [taken.values, NaN];
  const keyAt = (row: number) => (column.kind === 'text' ? column.codes[row] : cellText(column, row));
  entries.forEach(({ reactions }, i) => {
    if (reactions.length === 1 || reactions.every((row) => keyAt(row) === keyAt(reactions[0]))) return;
    cells[i] = missing;
    if (taken.kind === 'number' && taken.qualifiers) taken.qualifiers[i] = 0;
  });
  return cells.some((cell) => !Object.is(cell, missing)) ? taken : undefined;
}

/** `held` molecules are in memory already. */
export async function spaceOfRole(
  space: Space,
  role: Role,
  options: Options,
  held: number,
  task: Task,
): Promise<Space> {
  demand(space, 'react');
  const { distinct } = resolveParameters(parameters, options);
  const entries = await entriesOf(space, role, distinct, task);
  if (entries.length === 0) throw new Error(`There are no ${role} in ${space.name}.`);

  const idsOf = ({ reactions }: Entry) => firstFew(reactions, MOST_IDS, (row) => cellText(space.ids, row)).join('; ');
  const counts = Float64Array.from(entries, ({ reactions }) => reactions.length);
  const columns: Column[] = distinct
    ? [{ kind: 'number', name: 'Reactions', values: counts }, textColumn('Reaction ids', entries.map(idsOf))]
    : [textColumn('Reaction id', entries.map(idsOf))];
  // How many reactants a reaction has says nothing of a molecule.
  const countNames = space.steps.flatMap((step) => step.parameters.countColumns);
  for (const column of dataColumns(space).filter(({ name }) => !countNames.includes(name))) {
    await breathe(task.signal);
    const kept = agreed(column, entries);
    const names = new Set(['id', ...columns.map(({ name }) => name)]);
    if (kept) columns.push({ ...kept, name: uniqueName(kept.name, names) });
  }
  const list = { smiles: entries.map(({ smiles }) => smiles), ids: entries.map(({ id }) => id), columns };
  const name = `${role[0].toUpperCase()}${role.slice(1)} of ${space.name}`;
  const loaded = await loadSmiles(name, list, held, task);
  const what = countOf(loaded.size, `${distinct ? 'distinct ' : ''}${role.slice(0, -1)}`);
  return madeFrom(loaded, [space], [], {
    summary: `Took ${what} from the ${countIn(space, space.size)} of ${space.name}`,
    parameters: { how: 'role', role, distinct },
  });
}
