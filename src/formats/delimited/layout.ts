// How a file is laid out, from its first lines: the delimiter, then the header, the columns and the structure column.

import { unknownName } from '../../model/errors.ts';
import type { ReadOptions } from '../../model/records.ts';
import { structureRank } from '../column-names.ts';
import { refuseOtherNotations } from '../other-formats.ts';
import type { AreStructures } from '../source.ts';
import { counted, quoted, type Warnings } from '../warnings.ts';
import { namedColumns, unnamedColumns, type Columns } from './columns.ts';
import { findDialect, type Dialect } from './dialect.ts';
import { findHeader, type Header } from './header.ts';
import { columnOf, firstOfBest, usualWidth, weighColumns, weigher, type Weigh } from './sample.ts';
import { isTrivial, looksLikeSmiles } from './smiles-syntax.ts';
import { joinName, type Delimiter } from './split-row.ts';

/** How many lines decide how a file is read. */
export const SAMPLE_LINES = 2000;

export interface Context {
  readonly fileName: string;
  readonly options: ReadOptions;
  readonly areStructures: AreStructures;
  readonly warnings: Warnings;
}

export interface Layout extends Columns {
  readonly delimiter: Delimiter;
  readonly hasHeader: boolean;
  /** The index of the first line that may be a record. */
  readonly firstLine: number;
  readonly structureAt: number;
  readonly usualWidth: number;
}

interface Sample {
  readonly lines: readonly string[];
  readonly names: readonly string[];
  readonly rows: readonly string[][];
  /** It starts like a list of molecules, so even `C` and `O` are methane and water, and not labels. */
  readonly isList: boolean;
}

async function columnWithStructures({ names, rows, isList }: Sample, weigh: Weigh, warnings: Warnings) {
  const evidence = (await weighColumns(rows, weigh)).slice(0, names.length);
  const scores = evidence.map(({ count, strength, isWeak }, at) => {
    const rank = structureRank(names[at]);
    if (rank > 0) return count * (rank + 1);
    return isWeak && !(isList && count >= rows.length / 10) ? 0 : strength;
  });
  const best = firstOfBest(scores);
  if (!scores[best]) return undefined;
  const rival = evidence.findIndex(({ isWeak, count }, at) => at !== best && !isWeak && count >= rows.length / 2);
  if (rival >= 0) {
    warnings.add(`Structures were taken from column ${quoted(names[best])}, but ${quoted(names[rival])} has some too.`);
  }
  return best;
}

/** Where structures were meant to be when none is valid, so that each record is rejected with its own reason. */
function columnMeantForStructures({ lines, names, rows }: Sample, { fileName, options }: Context): number {
  if (options.structureColumn !== undefined) throw unknownName('structure column', options.structureColumn, names);
  refuseOtherNotations(fileName, lines.slice(0, 200).join('\n'));
  const named = names.findIndex((name) => /smiles/i.test(name));
  if (named >= 0) return named;
  if (columnOf(rows, 0).filter((cell) => !isTrivial(cell) && looksLikeSmiles(cell)).length >= rows.length / 2) return 0;
  const where = lines.length < SAMPLE_LINES ? '' : ` in its first ${counted(SAMPLE_LINES, 'line')}`;
  throw new Error(
    `"${fileName}" has no structures${where}. Molscape needs a SMILES on each line, a table with a column of SMILES ` +
      `(best named "smiles"), or SDF. The text begins ${quoted(lines.slice(0, 5).join(' '))}.`,
  );
}

async function findStructureColumn(sample: Sample, weigh: Weigh, context: Context): Promise<number> {
  const chosen = context.options.structureColumn;
  if (chosen !== undefined) {
    if (sample.names.includes(chosen)) return sample.names.indexOf(chosen);
    context.warnings.add(`There is no column ${quoted(chosen)} for the structures.`);
  }
  return (await columnWithStructures(sample, weigh, context.warnings)) ?? columnMeantForStructures(sample, context);
}

function reportHeader({ row, isDoubtful }: Header, lines: readonly string[], { rows }: Dialect, warnings: Warnings) {
  if (row > 0) {
    const first = quoted(lines[rows[0].start]);
    warnings.add(`Skipped ${counted(row, 'line')} of titles or comments above the header, from ${first}.`);
  }
  const { start } = rows[row];
  if (isDoubtful)
    warnings.add(`Line ${start + 1}, ${quoted(lines[start])}, was taken for the header, not for a record.`);
}

export async function findLayout(lines: readonly string[], context: Context): Promise<Layout> {
  const weigh = weigher(context.areStructures);
  const dialect = await findDialect(lines, weigh);
  const header = findHeader(dialect, context.options);
  const body = dialect.rows.slice(header ? header.row + 1 : 0).map(({ cells }) => cells);
  if (body.length === 0) {
    throw new Error(`"${context.fileName}" has no records below its header. Open a file with at least one molecule.`);
  }
  if (header) reportHeader(header, lines, dialect, context.warnings);

  const { names, nameAt } = header ? namedColumns(header.names, body, dialect) : unnamedColumns(body, dialect);
  const rows = nameAt === undefined ? body : body.map((cells) => joinName(cells, names.length, nameAt));
  const isList = !header && (dialect.structureAt === 0 || looksLikeSmiles(body[0].at(dialect.structureAt) ?? ''));
  return {
    delimiter: dialect.delimiter,
    hasHeader: header !== undefined,
    firstLine: header ? dialect.rows[header.row].end : dialect.firstLine,
    names,
    nameAt,
    structureAt: await findStructureColumn({ lines, names, rows, isList }, weigh, context),
    usualWidth: usualWidth(body),
  };
}
