import { isInteger, isNumber } from '../table/numbers.ts';
import type { Batch, Heading } from '../write.ts';
import { oneLine, tableFields, valueTexts, type Pieces } from './writer.ts';

/** The format has no quoting, so only a cell that a reader of tables would unquote gets any. */
function line(cells: string[]): string {
  const quote = (cell: string) => (cell.startsWith('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  return `${cells.map((cell) => quote(oneLine(cell))).join('\t')}\n`;
}

/** Without a header, ids such as 1.1 and 1.2 would be read as measurements. */
function looksMeasured(ids: readonly string[]): boolean {
  return ids.every(isNumber) && !ids.every(isInteger);
}

export async function* writeSmi(heading: Heading, batches: AsyncIterable<Batch>): Pieces {
  const { fields } = heading;
  let isFirst = true;
  if (fields.length > 0) yield line(tableFields(heading).map(({ name }) => name));
  for await (const batch of batches) {
    if (isFirst && fields.length === 0 && looksMeasured(batch.ids)) yield line(['smiles', 'ID']);
    isFirst = false;
    yield batch.structures
      .map((smiles, row) => line([smiles, batch.ids[row], ...valueTexts(fields, batch, row)]))
      .join('');
  }
}
