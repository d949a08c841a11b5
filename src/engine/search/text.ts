import type { TextColumn } from '../../model/column.ts';
import { HIT, MISS } from '../../model/search/search.ts';
import { allColumns, dataColumns, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { textAt, textCount } from '../../model/texts.ts';

const folded = (text: string) => text.normalize('NFKC').toLowerCase();

/** Marks the rows whose id, or any text column, holds the text in any case. Digits also find that very number. */
export async function searchText(space: Space, text: string, verdicts: Uint8Array, { signal, report }: Task) {
  const wanted = folded(text);
  const columns = allColumns(space).filter((column): column is TextColumn => column.kind === 'text');
  for (const [done, { codes, labels }] of columns.entries()) {
    // Each distinct text is read once.
    const holds = new Int8Array(textCount(labels)).fill(-1);
    for (let row = 0; row < codes.length; row++) {
      if (row % 8192 === 0) {
        await breathe(signal);
        report({ stage: 'Searching', fraction: (done + row / codes.length) / columns.length });
      }
      const code = codes[row];
      if (code < 0 || verdicts[row] === HIT) continue;
      if (holds[code] < 0) holds[code] = Number(folded(textAt(labels, code)).includes(wanted));
      if (holds[code] === 1) verdicts[row] = HIT;
    }
  }
  const number = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
  for (const column of dataColumns(space)) {
    if (column.kind !== 'number' || Number.isNaN(number)) continue;
    await breathe(signal);
    const { values } = column;
    for (let row = 0; row < values.length; row++) if (values[row] === number) verdicts[row] = HIT;
  }
  for (let row = 0; row < verdicts.length; row++) if (verdicts[row] !== HIT) verdicts[row] = MISS;
}
