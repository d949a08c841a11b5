import type { RecordReader } from '../formats/read.ts';
import { textColumn } from '../model/column.ts';

export interface SmilesList {
  readonly smiles: readonly string[];
  readonly ids?: readonly string[];
  readonly scores?: ArrayLike<number | null>;
}

const BATCH = 250;

/** Reads arrays from a script. Nothing is guessed: each entry is one record. */
export function readSmilesList({ smiles, ids, scores }: SmilesList): RecordReader {
  let read = 0;
  return {
    next() {
      const records = smiles.slice(read, (read += BATCH)).map((text) => ({ structure: text.trim(), text }));
      const progress = Math.min(1, read / smiles.length);
      return Promise.resolve(records.length > 0 ? { notation: 'smiles', records, progress } : undefined);
    },
    finish: (loaded) => ({
      rejectedCells: [],
      reading: { format: 'a list of SMILES', columnNames: [], activityColumn: scores && 'score', warnings: [] },
      ids: textColumn(
        'id',
        Array.from(loaded, (record) => ids?.[record] || String(record + 1)),
      ),
      columns: scores
        ? [{ kind: 'number', name: 'score', values: Float64Array.from(loaded, (record) => scores[record] ?? NaN) }]
        : [],
    }),
  };
}
