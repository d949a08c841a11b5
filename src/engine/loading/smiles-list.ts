import type { RecordReader } from '../../formats/read.ts';
import { cellText, takeColumn, textColumn, type Column } from '../../model/column.ts';
import { isReaction, isRxnBlock } from '../../model/reactions/reaction.ts';

export interface SmilesList {
  readonly smiles: readonly string[];
  readonly ids?: readonly string[];
  readonly idName?: string;
  readonly columns: readonly Column[];
  readonly activityColumn?: string;
  /** They are reactions, and `columns` has the numbers of their molecules already. */
  readonly areCountedReactions?: boolean;
}

const BATCH = 250;

/** Reads arrays from a script or a link. Each entry is one record, and they are reactions if most are. */
export function readSmilesList(list: SmilesList): RecordReader {
  const { smiles, ids, idName = 'id', columns, activityColumn } = list;
  const idsOf = (records: Iterable<number>) =>
    textColumn(
      idName,
      Array.from(records, (record) => ids?.[record] || String(record + 1)),
    );
  const areReactions = list.areCountedReactions ?? smiles.filter(isReaction).length > smiles.filter(Boolean).length / 2;
  const notation = !areReactions ? 'smiles' : smiles.some(isRxnBlock) ? 'rxn' : 'reaction';
  let read = 0;
  return {
    next() {
      const records = smiles.slice(read, (read += BATCH)).map((text) => ({ structure: text.trim(), text }));
      const progress = Math.min(1, read / smiles.length);
      return Promise.resolve(records.length > 0 ? { notation, records, progress } : undefined);
    },
    finish(loaded) {
      const isLoaded = new Set(loaded);
      const rejected = [...smiles.keys()].filter((record) => !isLoaded.has(record));
      const cellsOf = (column: Column) =>
        textColumn(
          column.name,
          rejected.map((record) => cellText(column, record)),
        );
      return {
        reading: {
          format: `a list of ${areReactions ? 'reaction ' : ''}SMILES`,
          columnNames: [],
          activityColumn,
          warnings: [],
        },
        ids: idsOf(loaded),
        columns: columns.map((column) => takeColumn(column, loaded)),
        rejectedCells: [idsOf(rejected), ...columns.map(cellsOf)],
      };
    },
  };
}
