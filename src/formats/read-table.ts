import { countOf } from '../model/wording.ts';
import { textColumn } from '../model/column.ts';
import type { PlainTable } from '../model/records.ts';
import { inputOf } from './bytes/input.ts';
import { withinLimit } from './limits.ts';
import { openFiles } from './open-files.ts';
import { typeColumns } from './table/column-types.ts';
import { quoted } from './warnings.ts';

/** Reads a table with a header for its values alone. It needs no structures. */
export async function readTable(file: File, options: { sheet?: string }): Promise<PlainTable> {
  const opened = (await openFiles([inputOf(file)], { options }).next()).value;
  if (!opened || 'error' in opened || !opened.isAlone) {
    throw new Error(`"${file.name}" holds several files. Unpack it, and choose the table.`);
  }
  const { sheet, batches } = opened;
  const { warnings, workbook } = sheet.about;
  const sound: number[] = [];
  let row = 0;
  for await (const records of batches) {
    for (const { text, fault } of records.map(withinLimit)) {
      if (fault === undefined) sound.push(row);
      else {
        warnings.tally(
          'left out',
          () => (count) => `Left out ${countOf(count, 'row')}, from ${quoted(text)}. ${fault}`,
        );
      }
      row++;
    }
  }
  const rows = Uint32Array.from(sound);
  return {
    columns: typeColumns(sheet, sheet.allNames, rows),
    texts: sheet.allNames.map((name) => textColumn(name, sheet.cells(name, rows))),
    ...workbook,
    warnings: warnings.sentences(),
  };
}
