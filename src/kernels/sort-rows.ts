import { allRows } from '../model/arrays.ts';
import type { Column, TextColumn } from '../model/column.ts';
import { ranked } from '../model/ranking.ts';
import { textAt, textCount } from '../model/texts.ts';
import { naturalOrder } from '../model/wording.ts';

/** All rows in the column's order. Missing values come last either way, and ties keep their row order. */
export function sortRows(column: Column, descending: boolean): Uint32Array {
  const values = column.kind === 'text' ? textRanks(column) : column.values;
  return ranked(allRows(values.length), values, descending);
}

/** In natural order: CHEMBL9 before CHEMBL10. */
function textRanks({ codes, labels }: TextColumn): Float64Array {
  const used = [...new Set(codes)].filter((code) => code >= 0).map((code) => ({ code, text: textAt(labels, code) }));
  const ranks = new Float64Array(textCount(labels));
  used.sort((a, b) => naturalOrder(a.text, b.text)).forEach(({ code }, rank) => (ranks[code] = rank));
  return Float64Array.from(codes, (code) => (code < 0 ? NaN : ranks[code]));
}
