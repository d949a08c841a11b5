import { allRows } from '../model/arrays.ts';
import { textColumn, uniqueName } from '../model/column.ts';
import type { Space } from '../model/space.ts';
import { packTexts } from '../model/texts.ts';
import { exportRows } from '../api/export.ts';
import { runJob } from './jobs.ts';

/** The rejected records as CSV, with their cells, so that they can be mended elsewhere and dropped again. */
export function exportRejected(space: Space): Promise<Blob> {
  const { rejected, rejectedCells = [] } = space.report;
  const taken = new Set(rejectedCells.map(({ name }) => name));
  const own = (name: 'record' | 'reason' | 'text') =>
    textColumn(
      uniqueName(name, taken),
      rejected.map((each) => String(each[name])),
    );
  const [ids, ...columns] = [...rejectedCells, own('record'), own('reason'), own('text')];
  const rows = allRows(rejected.length);
  const source = {
    ...space.molecules.source,
    smiles: packTexts(rejected.map(({ structure }) => structure)),
    molblocks: [],
  };
  const table = { ...space, size: rows.length, ids, columns, molecules: { source, rows } };
  return runJob({ label: 'Rejected records' }, (task) => exportRows(table, rows, 'csv', task));
}
