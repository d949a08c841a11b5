// How a table is laid out, from its first rows: the header, the columns and the structure column.

import { countOf } from '../../model/wording.ts';
import { checkColumnCount } from '../limits.ts';
import type { Context } from '../source.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { namedColumns, unnamedColumns, type Columns } from './columns.ts';
import type { Dialect } from './dialect.ts';
import { countTitles, findHeader, type Header } from './header.ts';
import { findPlainHeader } from './plain.ts';
import { usualWidth, type Weigh } from './sample.ts';
import { looksLikeSmiles } from './smiles-syntax.ts';
import { joinName, type Delimiter } from './split-row.ts';
import { findStructures, type Structures } from './structure-column.ts';

export interface Layout extends Columns, Structures {
  readonly delimiter: Delimiter;
  readonly hasHeader: boolean;
  /** The index of the first line that may be a record. */
  readonly firstLine: number;
  readonly usualWidth: number;
  /** Whether the last column is empty in most rows, as a column of remarks is. */
  readonly endsEmpty: boolean;
}

function reportHeader({ row, isDoubtful }: Header, lines: readonly string[], { rows }: Dialect, warnings: Warnings) {
  if (row > 0) {
    const first = quoted(lines[rows[0].start]);
    warnings.add(`Skipped ${countOf(row, 'line')} of titles or comments above the header, from ${first}.`);
  }
  const { start } = rows[row];
  if (isDoubtful)
    warnings.add(`Line ${start + 1}, ${quoted(lines[start])}, was taken for the header, not for a record.`);
}

/** Without `weigh`, no structures are looked for. */
export async function findLayout(
  lines: readonly string[],
  dialect: Dialect,
  context: Context,
  weigh?: Weigh,
): Promise<Layout> {
  const { fileName, options, warnings } = context;
  checkColumnCount(fileName, usualWidth(dialect.rows.map(({ cells }) => cells)) - 1);
  const header = weigh ? findHeader(dialect, options) : findPlainHeader(dialect);
  const skipped = header ? header.row + 1 : countTitles(dialect);
  const body = dialect.rows.slice(skipped).map(({ cells }) => cells);
  if (body.length === 0) {
    const message = `"${fileName}" has no records below its header.`;
    throw new Error(weigh ? `${message} Open a file with at least one molecule.` : message);
  }
  if (header) reportHeader(header, lines, dialect, warnings);
  else if (skipped > 0) {
    const first = quoted(lines[dialect.rows[0].start]);
    warnings.add(`Skipped ${countOf(skipped, 'line')} of titles above the first record, from ${first}.`);
  }

  const { names, nameAt } = header ? namedColumns(header.names, body, dialect) : unnamedColumns(body, dialect);
  const rows = nameAt === undefined ? body : body.map((cells) => joinName(cells, names.length, nameAt));
  const isList = !header && (dialect.structureAt === 0 || looksLikeSmiles(body[0].at(dialect.structureAt) ?? ''));
  return {
    delimiter: dialect.delimiter,
    hasHeader: header !== undefined,
    firstLine: skipped > 0 ? dialect.rows[skipped - 1].end : dialect.firstLine,
    names,
    nameAt,
    ...(await findStructures({ lines, names, rows, isList }, context, weigh)),
    usualWidth: usualWidth(body),
    endsEmpty: body.filter((cells) => !cells[names.length - 1]).length >= body.length / 2,
  };
}
