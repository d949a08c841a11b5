import { unknownName } from '../model/errors.ts';
import type { ReadOptions, RecordBatch, Table } from '../model/records.ts';
import { SAMPLE_LINES } from './delimited/layout.ts';
import { openDelimited } from './delimited/records.ts';
import { isSdf, openSdf } from './sdf.ts';
import type { AreStructures, Source } from './source.ts';
import { assembleTable, columnNamesOf } from './table/assemble.ts';
import type { Sheet } from './table/sheet.ts';
import { Lines } from './text/lines.ts';
import { Warnings } from './warnings.ts';

export type { AreStructures };

export interface RecordReader {
  /** The next records, or undefined at the end. Files are read only as far as is asked for. One call at a time. */
  next(): Promise<RecordBatch | undefined>;
  /** After the end. `loaded` has the indices of the accepted records in ascending order; only those are in the table. */
  finish(loaded: Uint32Array): Table;
}

async function open(file: File, options: ReadOptions, areStructures: AreStructures): Promise<[Source, Lines]> {
  const warnings = new Warnings();
  const input = new Lines(file, warnings);
  await input.fill(SAMPLE_LINES);
  const sample = input.lines.slice(0, SAMPLE_LINES);
  if (input.isCut && !input.has(2)) {
    throw new Error(`"${file.name}" is a gzip file that is truncated before its first record. Download it again.`);
  }
  if (sample.every((line) => line.trim() === '')) {
    throw new Error(`"${file.name}" is empty. Open a SMILES, CSV or SDF file with at least one molecule.`);
  }
  if (isSdf(sample)) return [openSdf(file.name, input, warnings), input];
  return [await openDelimited(input, { fileName: file.name, options, areStructures, warnings }), input];
}

/** A chosen column need be in only one of the files. */
function checkChoice(what: string, name: string | undefined, known: readonly string[]): void {
  if (name !== undefined && !known.includes(name)) throw unknownName(what, name, [...new Set(known)]);
}

/** Reads the files in turn, as one table. Each is recognised by its content. */
export function readRecords(files: File[], options: ReadOptions, areStructures: AreStructures): RecordReader {
  const sheets: Sheet[] = [];
  const totalBytes = files.reduce((sum, file) => sum + file.size, 0);
  const checkIdColumn = () => checkChoice('id column', options.idColumn, sheets.flatMap(columnNamesOf));

  async function* batches(): AsyncGenerator<RecordBatch, undefined> {
    if (files.length === 0) throw new Error('There is no file to open.');
    let bytesBefore = 0;
    for (const file of files) {
      const [{ notation, sheet, batches }, input] = await open(file, options, areStructures);
      if (sheets.push(sheet) === files.length) {
        const tableColumns = sheets.flatMap(({ about }) => about.names);
        checkChoice('structure column', options.structureColumn, tableColumns);
        // The fields of an SDF are known only at its end.
        if (notation === 'smiles') checkIdColumn();
      }
      for await (const records of batches) {
        yield { notation, records, progress: (bytesBefore + input.bytesRead) / totalBytes };
      }
      bytesBefore += file.size;
    }
    checkIdColumn();
  }

  const stream = batches();
  return {
    next: async () => (await stream.next()).value,
    finish: (loaded) => assembleTable(sheets, loaded, options),
  };
}
