import { isMolblock } from '../../chem/notations.ts';
import { parseCell } from '../../formats/table/cell.ts';
import { allRows, inserted } from '../../model/arrays.ts';
import { cellText, takeColumn, type Column, type TextColumn } from '../../model/column.ts';
import { unknownName } from '../../model/errors.ts';
import { concatFingerprints } from '../../model/features/fingerprints.ts';
import { carriedFeatures } from '../../model/features/join-features.ts';
import { isRxnBlock } from '../../model/reactions/reaction.ts';
import type { Notation } from '../../model/records.ts';
import {
  createSpace,
  DERIVATIONS,
  hasStructures,
  recorded,
  type Source,
  type Space,
  type Structures,
} from '../../model/space.ts';
import { concatTexts, indexOfText, packTexts, textCount } from '../../model/texts.ts';
import { Intake, parse } from './intake.ts';

export interface Correction {
  /** The number of a rejected record. */
  readonly record: number;
  /** A SMILES or a molblock. For a reaction, a reaction SMILES or an RXN block. */
  readonly structure: string;
  /** New cells by column name. The others stay as the file had them. */
  readonly values?: Readonly<Record<string, string>>;
}

function notationOf(structure: string, { reactions }: Source): Notation {
  if (reactions) return isRxnBlock(structure) ? 'rxn' : 'reaction';
  return isMolblock(structure) ? 'molblock' : 'smiles';
}

/** A new space in which a rejected record stands at its place in the file. Maps are dropped, since they lack it. */
export async function correct(
  space: Space,
  { record, structure, values = {} }: Correction,
  signal: AbortSignal,
): Promise<Space> {
  if (!hasStructures(space))
    throw new Error('Only a structure can be corrected here. Mend the file, and open it again.');
  const { read, rejected, rejectedCells = [] } = space.report;
  const index = rejected.findIndex((rejection) => rejection.record === record);
  if (index < 0) throw new Error(`Record ${record} is not among the rejected ones.`);
  const cells = new Map(rejectedCells.map((column) => [column.name, cellText(column, index)]));
  for (const [name, text] of Object.entries(values)) {
    if (!cells.has(name)) throw unknownName('column', name, [...cells.keys()]);
    cells.set(name, text.trim());
  }

  const { source, rows } = space.molecules;
  const notation = notationOf(structure, source);
  const records = [{ structure: notation === 'molblock' ? structure : structure.trim(), text: structure }];
  const intake = new Intake(source.options);
  await intake.add(await parse({ notation, records, progress: 1 }, source.options, signal));
  if (intake.rejected.length > 0) throw new Error(intake.rejected[0].reason);
  const { cleanedColumn, countColumns } = space.steps[0].parameters;
  if (typeof cleanedColumn === 'string') cells.set(cleanedColumn, intake.cleaned[0]);
  if (Array.isArray(countColumns))
    countColumns.forEach((name: string, at) => cells.set(name, String(intake.roles.counts[at][0])));

  const row = record - 1 - index;
  const others = allRows(rejected.length).filter((each) => each !== index);
  const corrected = createSpace({
    name: space.name,
    molecules: {
      source: await extended(source, await intake.finish(signal), signal),
      rows: inserted(rows, row, textCount(source.smiles)),
    },
    ids: withText(space.ids, row, cells.get(space.ids.name) || String(record)),
    columns: keptColumns(space).map((column) => withCell(column, row, cells.get(column.name) ?? '')),
    report: {
      read,
      loaded: space.size + 1,
      rejected: rejected.toSpliced(index, 1),
      rejectedCells: rejectedCells.map((column) => takeColumn(column, others)),
    },
    steps: [
      ...space.steps,
      recorded({
        operation: 'correct',
        summary: `Corrected record ${record}`,
        parameters: { record, structure, values },
      }),
    ],
  });
  return { ...corrected, ownFeatures: carriedFeatures(space, corrected) };
}

/** Maps and derived columns are made again. Clusters, picks and overlaps stay, with no value for the new molecule. */
function keptColumns({ columns, steps }: Space): Column[] {
  const remade = steps.filter(({ operation }) => ['project', ...DERIVATIONS].includes(operation));
  return columns.filter(({ name }) => !remade.some((step) => step.columns?.includes(name)));
}

/** New molecules go to the end of a source, so that the rows of its other spaces stay right. */
async function extended(
  source: Source,
  more: Omit<Source, 'files' | 'options' | 'reading'>,
  signal: AbortSignal,
): Promise<Source> {
  const joined = (old: Structures, added: Structures): Structures => ({
    smiles: concatTexts([old.smiles, added.smiles]),
    molblocks: [...old.molblocks, ...added.molblocks.map((chunk) => ({ ...chunk, firstRow: textCount(old.smiles) }))],
  });
  return {
    ...source,
    ...joined(source, more),
    originals: source.originals && more.originals && joined(source.originals, more.originals),
    fingerprints: await concatFingerprints(source.fingerprints.width, [source.fingerprints, more.fingerprints], signal),
  };
}

function withText(column: TextColumn, row: number, text: string): TextColumn {
  const { labels, codes } = column;
  const known = indexOfText(labels, text);
  if (known >= 0 || text === '') return { ...column, codes: inserted(codes, row, known) };
  return {
    ...column,
    labels: concatTexts([labels, packTexts([text])]),
    codes: inserted(codes, row, textCount(labels)),
  };
}

function withCell(column: Column, row: number, text: string): Column {
  if (column.kind === 'text') return withText(column, row, text);
  const { kind, name } = column;
  const cell = parseCell(kind, text);
  if (!cell) {
    throw new Error(
      `"${text}" in column "${name}" is not clearly a ${kind}. Write it as ${kind === 'date' ? '2024-12-31' : '1234.5'}, or leave it empty.`,
    );
  }
  const values = inserted(column.values, row, cell.value);
  if (column.kind === 'date' || (!column.qualifiers && cell.qualifier === 0)) return { kind, name, values };
  return {
    kind: 'number',
    name,
    values,
    qualifiers: inserted(column.qualifiers ?? new Uint8Array(column.values.length), row, cell.qualifier),
  };
}
