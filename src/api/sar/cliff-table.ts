// The pairs as a table, for export.

import { exportRows } from '../../engine/export/index.ts';
import { saliAt } from '../../methods/sar/cliffs.ts';
import { allRows, gather } from '../../model/arrays.ts';
import { isLimit, QUALIFIERS, takeColumn, textColumn, type Column, type TextColumn } from '../../model/column.ts';
import { hasStructures, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { indexOfText } from '../../model/texts.ts';
import type { FoundCliffs } from './cliffs.ts';

const KINSHIPS = textColumn('Similarity of 1', ['duplicate', 'stereo', 'different', 'alike']);
const AT_LEAST = QUALIFIERS.indexOf('>=');

/** A line for each pair, with the higher value first. SALI is left empty at a similarity of 1. */
export function exportCliffs(space: Space, found: FoundCliffs, task: Task): Promise<Blob> {
  const { high, low, distances, differences, kinships, request } = found;
  const { source, rows } = space.molecules;
  const activity = found.activity.column;
  const structures: TextColumn = { kind: 'text', name: 'SMILES', codes: new Int32Array(rows), labels: source.smiles };
  const sideOf = (side: Uint32Array, number: number) =>
    [{ ...space.ids, name: 'ID' }, ...(hasStructures(space) ? [structures] : []), activity].map((column): Column => ({
      ...takeColumn(column, side),
      name: `${column.name} ${number}`,
    }));
  const isOpen = (pair: number) => isLimit(activity, high[pair]) || isLimit(activity, low[pair]);
  const qualifiers =
    found.censored > 0 ? new Uint8Array(high.length).map((_, pair) => (isOpen(pair) ? AT_LEAST : 0)) : undefined;
  const sali = distances.map((distance, pair) => (distance === 0 ? NaN : saliAt(found, pair)));
  const codes = new Int32Array(high.length).fill(-1);
  kinships.forEach((kinship, pair) => (codes[pair] = indexOfText(KINSHIPS.labels, kinship)));

  const [ids, ...columns]: Column[] = [
    ...sideOf(high, 1),
    ...sideOf(low, 2),
    { kind: 'number', name: 'Similarity', values: distances.map((distance) => 1 - distance) },
    { kind: 'number', name: request.log ? 'Difference in log10' : 'Difference', values: differences, qualifiers },
    { kind: 'number', name: 'SALI', values: sali, qualifiers },
    { ...KINSHIPS, codes },
  ];
  // As entries without structures, so that the export writes these columns and no others.
  const molecules = { source: { ...source, withoutStructures: true }, rows: gather(rows, high) };
  const table = { ...space, size: high.length, ids: ids as TextColumn, columns, molecules, ownFeatures: undefined };
  return exportRows(table, allRows(high.length), 'csv', task);
}
