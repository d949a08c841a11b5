// The map's labels and the account of a selection, for the page and for scripts.

import { contrastChemistry } from '../engine/explaining/chemistry.ts';
import { comparedColumns, contrastColumns } from '../engine/explaining/columns.ts';
import { exactLabel, latestLabel, levelAt, surveyLabels } from '../engine/explaining/labels.ts';
import { maskOf, rowsWith } from '../model/arrays.ts';
import { can, contentsOf, demand } from '../model/contents.ts';
import type { Chemistry, ColumnContrast, Contrast, FragmentContrast, Label } from '../model/maps/explanation.ts';
import { refuseUnknownOptions, type Options } from '../model/parameters.ts';
import type { Coordinates } from '../model/results.ts';
import { columnOf, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { textAt } from '../model/texts.ts';
import { mapFor } from './operations.ts';
import { checkedRows } from './rows.ts';

export type { Sides } from '../engine/explaining/columns.ts';
export { comparedColumns, contrastChemistry, contrastColumns, exactLabel, latestLabel, levelAt, surveyLabels };

/** As far as the map zooms. */
const DEEPEST = 16;

/** All the labels of one level, with exact counts, the largest region first. */
async function exactLabels({ molecules }: Space, map: Coordinates, level: number, task: Task): Promise<Label[]> {
  const labels: Label[] = [];
  for await (const found of surveyLabels(molecules, map, { level }, task)) {
    const label = await exactLabel(molecules, found, task);
    if (label) labels.push(label);
  }
  return labels.sort((a, b) => b.rows.length - a.rows.length);
}

/** A script's `labels`. */
export async function labelRegions(space: Space, { level = 0, ...options }: Options, task: Task) {
  demand(space, 'search');
  if (typeof level !== 'number' || !Number.isInteger(level) || level < 0 || level > DEEPEST)
    throw new Error(`The option "level" must be a whole number from 0 to ${DEEPEST}, not ${JSON.stringify(level)}.`);
  const map = await mapFor(space, options, task);
  return (await exactLabels(space, map, level, task)).map(({ rows, anchor, fragment, hits }) => ({
    fragment: fragment.smiles,
    rows: rows.slice(),
    count: hits.length,
    share: hits.length / rows.length,
    x: map.x[anchor],
    y: map.y[anchor],
  }));
}

const countsOf = ({ inside, outside }: Contrast) => ({ inside: inside.count, outside: outside.count });
const plainFragment = (each: FragmentContrast) => ({ smiles: each.smiles, ...countsOf(each) });

function plainColumn(space: Space, contrast: ColumnContrast) {
  const { filter, effect, spreads } = contrast;
  const column = columnOf(space, filter.column);
  const common = { column: column.name, effect, ...countsOf(contrast) };
  if (filter.kind === 'range') {
    const [medians, missing] = [spreads?.map(({ quantiles }) => quantiles[2]), spreads?.map((each) => each.missing)];
    return { ...common, min: filter.min, max: filter.max, medians, missing };
  }
  const [code] = filter.chosen;
  return { ...common, category: code < 0 || column.kind !== 'text' ? null : textAt(column.labels, code) };
}

/** A script's `explain`: some rows against all the others. */
export async function explainRows(space: Space, given: ArrayLike<unknown>, options: Options, task: Task) {
  refuseUnknownOptions(options, []);
  if (typeof given?.length !== 'number')
    throw new Error('The rows to explain must be an array of rows, or of booleans.');
  const mask = maskOf(checkedRows(given, space.size), space.size);
  const sides = { inside: rowsWith(mask, 1), outside: rowsWith(mask, 0) };
  if (sides.inside.length < 2)
    throw new Error(`It takes at least two ${contentsOf(space).many} to have something in common.`);
  const columns = await contrastColumns(comparedColumns(space), sides, task);
  let chemistry: Chemistry = { scaffolds: [], fragments: [] };
  if (can(space, 'search'))
    for await (const latest of contrastChemistry(space.molecules, sides, task)) chemistry = latest;
  return {
    scaffolds: chemistry.scaffolds.map(plainFragment),
    fragments: chemistry.fragments.map(plainFragment),
    columns: columns.map((contrast) => plainColumn(space, contrast)),
  };
}
