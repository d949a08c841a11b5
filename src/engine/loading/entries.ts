// Spaces without structures, from a table or from a file of features.

import { guessActivityColumn } from '../../formats/table/roles.ts';
import { allRows } from '../../model/arrays.ts';
import { textColumn, uniqueName, type Column, type TextColumn } from '../../model/column.ts';
import { acceptedRecords, featuresNameOf } from '../../model/features/join-features.ts';
import { dataPhrase, entryCount, type FeatureFile } from '../../model/features/own-features.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Rejection, Table } from '../../model/records.ts';
import { createSpace, recorded, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { WIDTH } from './intake.ts';
import type { LoadRequest } from './load.ts';
import { readEntries } from './reader.ts';
import { Room } from './room.ts';

interface Entries extends Table {
  readonly rejected: readonly Rejection[];
}

function spaceOf({ name, files, options, held }: LoadRequest, entries: Entries, how: string): Space {
  const { reading, ids, columns, rejected, rejectedCells } = entries;
  const size = ids.codes.length;
  new Room(held).check(size, 1);
  const source = {
    files,
    options,
    reading,
    withoutStructures: true,
    smiles: { bytes: new Uint8Array(), offsets: new Uint32Array(size + 1) },
    molblocks: [],
    fingerprints: { width: WIDTH, offsets: new Uint32Array(size + 1), bits: new Uint16Array() },
  };
  const parameters = { files: files.map((file) => file.name), ...options, read: size + rejected.length, loaded: size };
  return createSpace({
    name,
    molecules: { source, rows: allRows(size) },
    ids,
    columns,
    report: { read: size + rejected.length, loaded: size, rejected, rejectedCells },
    steps: [recorded({ operation: 'open', summary: `Opened ${name} ${how}`, parameters })],
  });
}

export async function loadTable(request: LoadRequest, file: File, { signal, report }: Task): Promise<Space> {
  report({ stage: 'Reading', fraction: 0 });
  const entries = await readEntries(file, request.options, request.enough ?? LIMITS.molecules + 1, signal);
  return spaceOf(request, entries, 'without structures');
}

/** The ids and columns that a link holds. */
export function spaceOfColumns(name: string, ids: TextColumn, columns: readonly Column[], held: number): Space {
  const reading = { format: 'a list of ids', columnNames: [], warnings: [] };
  const entries = { reading, ids, columns, rejected: [], rejectedCells: [] };
  return spaceOf({ name, files: [], options: {}, held }, entries, 'without structures');
}

export function spaceOfFeatures(request: LoadRequest, fileName: string, file: FeatureFile): Space {
  const { format, data, columns, rejected, warnings, choices } = file;
  const size = entryCount(data);
  const records = acceptedRecords(size + rejected.length, rejected);
  const idName = uniqueName(file.ids ? choices?.idColumn || 'ID' : 'Record', new Set(columns.map(({ name }) => name)));
  const named = rejected.map(({ record, id, reason }) => ({
    record,
    text: id || String(record),
    structure: '',
    reason,
  }));
  const chosen = columns.find(({ name }) => name === request.options.activityColumn);
  const activityColumn = chosen?.name ?? guessActivityColumn(columns);
  const entries = {
    reading: { format, columnNames: choices?.idColumns ?? [], idColumn: choices?.idColumn, activityColumn, warnings },
    ids: textColumn(idName, file.ids ?? Array.from(records, String)),
    columns,
    rejected: named,
    rejectedCells: [
      textColumn(
        idName,
        named.map(({ text }) => text),
      ),
    ],
  };
  const own = { name: featuresNameOf(fileName), data, rows: Int32Array.from(allRows(size)) };
  return { ...spaceOf(request, entries, `as ${dataPhrase(data)}`), ownFeatures: [own] };
}
