import { totalOf } from '../../model/arrays.ts';
import { textColumn, uniqueName, type Column, type TextColumn } from '../../model/column.ts';
import { concatenationOf } from '../../model/combination.ts';
import { contentsOf, countIn, demandComparable } from '../../model/contents.ts';
import { LIMITS } from '../../model/limits.ts';
import { columnOf, createSpace, recorded, type Molecules, type Space, type Step } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { packTexts, textAt, textCount } from '../../model/texts.ts';
import { formatCount } from '../../model/wording.ts';
import { layoutOf, type Layout, type Member } from './layout.ts';
import { stackedFeatures } from './own-features.ts';
import { joinedSource, rowsAmong, sharesOf, sizeOf, STAGE } from './sources.ts';
import { kindsOf, stacked, stackedText } from './stacking.ts';

const SOURCE_COLUMN = 'Source space';
/** Among more, a name or a sentence gives only their number. */
const MOST_NAMED = 3;

const conjunction = new Intl.ListFormat('en-GB');

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).map((name) => `“${name}”`);
  return conjunction.format(names.length > MOST_NAMED ? [...shown, `${names.length - MOST_NAMED} more`] : shown);
}

function membersOf(spaces: readonly Space[]): Member[] {
  const labels = new Set<string>();
  let next = 0;
  return spaces.map((space) => {
    const member = { space, label: uniqueName(space.name, labels), start: next };
    labels.add(member.label);
    next += space.size;
    return member;
  });
}

/** The molecules of an earlier concatenation keep the sources that they had in it. */
function sourceColumnOf(name: string, members: readonly Member[], size: number): TextColumn {
  const labels = new Set<string>();
  const codes = new Int32Array(size);
  for (const { space, start } of members) {
    const earlierName = concatenationOf(space)?.sourceColumn;
    const earlier = earlierName === undefined ? undefined : columnOf(space, earlierName);
    const own = earlier?.kind === 'text' ? earlier : textColumn('', [space.name]);
    const first = labels.size;
    for (let code = 0; code < textCount(own.labels); code++) labels.add(uniqueName(textAt(own.labels, code), labels));
    codes.fill(first, start, start + space.size);
    if (own === earlier) for (let row = 0; row < space.size; row++) codes[start + row] += own.codes[row];
  }
  return { kind: 'text', name, codes, labels: packTexts(labels) };
}

function notesOn(spaces: readonly Space[], { columns, apart }: Layout): string[] {
  const mixed = [...columns].filter(([, pieces]) => kindsOf(pieces).length > 1).map(([name]) => name);
  // Every space has a map, so a note on those would always be there, and teach the user to ignore notes.
  const results = apart
    .filter(({ step }) => step.operation !== 'project' && step.operation !== 'combine')
    .map(({ name }) => name);
  const cleaned = new Set(spaces.filter(({ size }) => size > 0).map(({ molecules }) => !molecules.source.originals));
  return [
    mixed.length > 0 && `Now text, since the spaces hold different kinds of value there: ${listed(mixed)}.`,
    results.length > 0 && `Results that cannot be compared between the spaces are kept apart: ${listed(results)}.`,
    cleaned.size > 1 && 'Only some of these spaces were cleaned up, so a salt may stand beside its parent.',
  ].filter((note) => note !== false);
}

function checkRoom(first: Space, size: number, held: number): void {
  if (size + held <= LIMITS.molecules) return;
  const others = held > 0 ? ` ${formatCount(held)} are open in other spaces, so closing one makes room.` : '';
  throw new Error(
    `Together these are ${countIn(first, size)}, and Molscape holds at most ${formatCount(LIMITS.molecules)} in memory.${others} Combine parts of them.`,
  );
}

function checkAlike([first, ...others]: readonly Space[]): void {
  const other = others.find((space) => contentsOf(space) !== contentsOf(first));
  if (!other) return;
  const [one, another] = [first, other].map((space) => `"${space.name}" holds ${contentsOf(space).many}`);
  throw new Error(
    `${one} and ${another}, so they cannot make one space: only some rows would have a structure. To give molecules the values or features of a file, join it to them by id.`,
  );
}

/** Parts of one source go on sharing it. */
async function moleculesOf(members: readonly Member[], layout: Layout, warnings: string[], held: number, task: Task) {
  const parts = members.map(({ space }) => space.molecules);
  const size = parts.reduce((sum, { rows }) => sum + rows.length, 0);
  const rows = new Uint32Array(size);
  if (parts.every(({ source }) => source === parts[0].source)) {
    members.forEach(({ start }, i) => rows.set(parts[i].rows, start));
    return { source: parts[0].source, rows } satisfies Molecules;
  }
  const shares = sharesOf(parts);
  checkRoom(members[0].space, sizeOf(shares), held);
  members.forEach(({ start }, i) => rows.set(rowsAmong(shares, parts[i]), start));
  const activityColumn = parts
    .map(({ source }) => source.reading.activityColumn)
    .find((name) => name !== undefined && layout.columns.has(name));
  const reading = { format: 'a combination of spaces', columnNames: [], activityColumn, warnings };
  return { source: await joinedSource(shares, reading, task), rows } satisfies Molecules;
}

/** The molecules of one or more spaces, in order. `held` molecules are in memory for other spaces than these. */
export async function concatenate(spaces: readonly Space[], held: number, task: Task): Promise<Space> {
  const size = totalOf(spaces, 'size');
  demandComparable(spaces);
  checkAlike(spaces);
  checkRoom(spaces[0], size, 0);
  const members = membersOf(spaces);
  const layout = layoutOf(members);
  if (layout.columns.size > LIMITS.columns) {
    throw new Error(
      `Together these have ${formatCount(layout.columns.size)} columns, and Molscape holds at most ${formatCount(LIMITS.columns)}.`,
    );
  }
  task.report({ stage: STAGE, fraction: 0 });
  const { ownFeatures, notes: onFeatures } = await stackedFeatures(members, size, task);
  const notes = [...notesOn(spaces, layout), ...onFeatures];
  const molecules = await moleculesOf(members, layout, notes, held, task);
  const idPieces = members.map(({ space, start }) => ({ column: space.ids, start }));
  const ids = await stackedText(layout.idName, idPieces, size, task.signal);
  const sourceColumn = uniqueName(SOURCE_COLUMN, new Set([ids.name, ...layout.columns.keys()]));
  const columns: Column[] = [sourceColumnOf(sourceColumn, members, size)];
  for (const [name, pieces] of layout.columns) {
    task.report({ stage: 'Combining columns', fraction: (columns.length - 1) / layout.columns.size });
    columns.push(await stacked(name, pieces, size, task.signal));
  }

  const labels = members.map(({ label }) => label);
  const isFew = members.length <= MOST_NAMED;
  const parts = isFew
    ? conjunction.format(members.map(({ space, label }) => `${formatCount(space.size)} from ${label}`))
    : `those of ${members.length} spaces`;
  const histories = members.map(({ space, label }) => ({
    name: label,
    size: space.size,
    steps: space.steps.map(({ summary }) => summary),
  }));
  const step: Step = {
    operation: 'combine',
    summary: `Put together ${countIn(molecules, size)}: ${parts}`,
    parameters: { how: 'concat', spaces: histories, sourceColumn, notes },
    columns: [sourceColumn, ...layout.apart.map(({ name }) => name)],
  };
  return createSpace({
    name: isFew ? labels.join(' + ') : `${labels[0]} + ${labels.length - 1} more`,
    molecules,
    ids,
    columns,
    ownFeatures,
    report: { read: size, loaded: size, rejected: [] },
    steps: [...layout.steps, recorded(step)],
  });
}
