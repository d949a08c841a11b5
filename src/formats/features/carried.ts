// Vectors that come in a table of molecules, in a column of their own.

import { allRows } from '../../model/arrays.ts';
import { cellText, type TextColumn } from '../../model/column.ts';
import { messageOf } from '../../model/errors.ts';
import { acceptedRecords } from '../../model/features/join-features.ts';
import type { OwnFeatures } from '../../model/features/own-features.ts';
import type { SourceRecord } from '../../model/records.ts';
import { packTexts } from '../../model/texts.ts';
import { countOf } from '../../model/wording.ts';
import { quoted } from '../warnings.ts';
import { Entries, NO_VECTOR } from './entries.ts';
import { listed } from './roles.ts';

/** Takes the vectors out of the records as they pass. Columns of one name in several files are one set of features. */
export class CarriedVectors {
  readonly #columns = new Map<string, Entries>();
  #count = 0;

  take(record: SourceRecord): SourceRecord {
    const earlier = this.#count++;
    for (const name of record.vectors?.keys() ?? []) {
      if (this.#columns.has(name)) continue;
      const entries = new Entries(name);
      for (let i = 0; i < earlier; i++) entries.add(undefined, NO_VECTOR);
      this.#columns.set(name, entries);
    }
    for (const [name, entries] of this.#columns) entries.add(undefined, record.vectors?.get(name) ?? NO_VECTOR);
    return record.vectors ? { ...record, vectors: undefined } : record;
  }

  /** `loaded` has the indices of the accepted records, and `ids` their ids. */
  finish(loaded: Uint32Array, ids: TextColumn): { ownFeatures?: OwnFeatures[]; warnings: string[] } {
    const warnings: string[] = [];
    const ownFeatures = [...this.#columns].flatMap(([name, entries]) => {
      try {
        return this.#featuresOf(name, entries, loaded, ids, warnings);
      } catch (error) {
        warnings.push(messageOf(error));
        return [];
      }
    });
    return { ...(ownFeatures.length > 0 && { ownFeatures }), warnings };
  }

  #featuresOf(name: string, entries: Entries, loaded: Uint32Array, ids: TextColumn, warnings: string[]): OwnFeatures {
    const { data, rejected } = entries.finish('');
    const records = acceptedRecords(this.#count, rejected);
    const entryOf = new Int32Array(this.#count).fill(-1);
    records.forEach((record, entry) => (entryOf[record - 1] = entry));
    const rows = Int32Array.from(loaded, (index) => entryOf[index]);
    const lacking = allRows(rows.length).filter((row) => rows[row] < 0);
    if (lacking.length > 0) {
      const who = listed(Array.from(lacking, (row) => cellText(ids, row)));
      const why = rejected.find(({ record }) => record === loaded[lacking[0]] + 1)?.reason;
      warnings.push(
        `The features ${quoted(name)} lack ${countOf(lacking.length, 'molecule')}: ${who}. The first: ${why}`,
      );
    }
    return { name, data, rows, keys: { texts: packTexts(Array.from(records, String)) } };
  }
}
