// R-group decomposition, for the page and for scripts. Loaded on demand.

import { seriesSmiles } from '../../engine/series/batches.ts';
import { decomposeSeries, findCommonCore, readCore } from '../../engine/series/r-groups.ts';
import { rGroupParameters } from '../../methods/sar/series-parameters.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn, type TextColumn } from '../../model/column.ts';
import { refuseUnknownOptions, resolveParameters, type Options } from '../../model/parameters.ts';
import { NO_MATCH } from '../../model/r-groups.ts';
import { withResult, type Space, type Step } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { textsOf } from '../rows.ts';

export { smilesOfDrawing } from '../../engine/series/r-groups.ts';

interface Decomposition {
  readonly step: Step;
  /** The cores, and then the substituents. */
  readonly columns: readonly TextColumn[];
}

/** Of some rows, on the option `core`, or else on what they have in common. */
export async function decompose(space: Space, rows: Uint32Array, options: Options, task: Task): Promise<Decomposition> {
  refuseUnknownOptions(options, ['core', ...Object.keys(rGroupParameters)]);
  const { core: given, ...rest } = options;
  const { onlyMarked } = resolveParameters(rGroupParameters, rest);
  if (given !== undefined && (typeof given !== 'string' || given.trim() === ''))
    throw new Error('The option "core" must be a SMILES, a SMARTS or a molblock. Leave it out for the common core.');
  const smiles = seriesSmiles(space.molecules, rows);
  const { smarts: text, timedOut } =
    given === undefined ? await findCommonCore(smiles, task) : { smarts: given, timedOut: false };
  const core = await readCore(text, task.signal);
  if (onlyMarked && core.marked.length === 0)
    throw new Error('The core has no marked position. Add one, as in [*:1]c1ccccc1, or allow substituents anywhere.');

  const { positions, pieces, ambiguous, unread } = await decomposeSeries(smiles, core, onlyMarked, task);
  const matched = pieces.filter(Boolean).length;
  if (matched === 0) {
    const where = onlyMarked ? ' with substituents only at its marked positions' : '';
    throw new Error(`No molecule of the ${formatCount(rows.length)} has this core${where}.`);
  }
  if (positions.length === 0) throw new Error('The core is the whole molecule, so there are no substituents.');
  const columns = ['Core', ...positions.map(({ number }) => `R${number}`)].map((name, place) => {
    const cells = Array.from({ length: space.size }, () => '');
    rows.forEach((row, i) => (cells[row] = pieces[i]?.[place] ?? (place === 0 ? NO_MATCH : '')));
    return textColumn(name, cells);
  });
  const isCommon = given === undefined;
  const summary = `Decomposed ${formatCount(matched)} of ${countOf(rows.length, 'molecule')} into ${countOf(positions.length, 'R-group')} on ${isCommon ? 'their common' : 'a given'} core`;
  const parameters = { core: text, onlyMarked, isCommon, timedOut, ambiguous, unread };
  return { step: { operation: 'decompose', summary, parameters }, columns };
}

/** The columns of an earlier decomposition go, since its R5 would pass for one of this core. */
export function withDecomposition(space: Space, { step, columns }: Decomposition): Space {
  const earlier = space.steps.findLast(({ operation }) => operation === 'decompose')?.columns ?? [];
  return withResult({ ...space, columns: space.columns.filter(({ name }) => !earlier.includes(name)) }, step, columns);
}

export async function withRGroups(space: Space, options: Options, task: Task): Promise<Space> {
  return withDecomposition(space, await decompose(space, allRows(space.size), options, task));
}

/** A script's `rGroups`. */
export async function rGroups(space: Space, options: Options, task: Task) {
  const { step, columns } = await decompose(space, allRows(space.size), options, task);
  const texts = await Promise.all(columns.map((column) => textsOf(column, task)));
  const { core, timedOut, ambiguous } = step.parameters;
  const rows = texts[0].map((own, row) =>
    own === NO_MATCH ? null : Object.fromEntries(columns.map(({ name }, i) => [name, texts[i][row] || null])),
  );
  return { core, positions: columns.slice(1).map(({ name }) => name), rows, ambiguous, timedOut };
}
