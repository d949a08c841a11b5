import { formatCount } from '../../model/wording.ts';
import type { Plan } from '../write.ts';

/** Excel's own. The header takes one of the rows. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767 };

export function checkSheetSize({ fields, size, parts = [] }: Plan): void {
  const rows = parts.length > 0 ? parts.reduce((most, part) => Math.max(most, part.size), 0) : size;
  if (rows >= MOST.rows) {
    throw new Error(
      `An Excel sheet holds ${formatCount(MOST.rows - 1)} molecules, and this one would have ${formatCount(rows)}. ` +
        'Export in chunks, or as CSV or Parquet.',
    );
  }
  const columns = fields.length + 2;
  if (columns > MOST.columns) {
    throw new Error(
      `An Excel sheet holds ${formatCount(MOST.columns)} columns, and this one would have ${formatCount(columns)}. ` +
        'Choose fewer columns, or export as CSV or Parquet.',
    );
  }
}

/** `id` is absent for the header. */
export function checkCellLength(text: string, column: string, id?: string): void {
  if (text.length <= MOST.characters) return;
  const cell = id === undefined ? 'the name of a column' : `"${column}" of molecule "${id.slice(0, 40)}"`;
  throw new Error(
    `An Excel cell holds ${formatCount(MOST.characters)} characters, and ${cell} has ${formatCount(text.length)}. ` +
      'Export as CSV or Parquet, or leave it out.',
  );
}
