// Excel and OpenDocument workbooks. A sheet is laid out by the same rules as delimited text.

import { read, type WorkBook } from '@e965/xlsx';
import { isCancellation, unknownName } from '../../model/errors.ts';
import type { Input } from '../bytes/input.ts';
import { completeNames } from '../delimited/columns.ts';
import { structureRank } from '../column-names.ts';
import { findLayout } from '../delimited/layout.ts';
import { firstOfBest, weighColumns, weigher } from '../delimited/sample.ts';
import { OverLimit } from '../limits.ts';
import type { Context, Source } from '../source.ts';
import { SAMPLE_LINES } from '../text/lines.ts';
import { quoted, Warnings } from '../warnings.ts';
import { openGrid, textOf, type Cell } from './grid.ts';
import { rowsOf } from './worksheet.ts';

/** A sheet is parsed as one string, and V8's longest has 536 million characters. */
const LARGEST_PART = 500_000_000;

/** SheetJS checks neither the sizes nor the checksums of what it unpacks. */
async function checkParts(parts: readonly Input[], fileName: string): Promise<void> {
  if (parts.some(({ size }) => size > LARGEST_PART)) {
    throw new OverLimit(`"${fileName}" has a sheet of over ${LARGEST_PART / 1e6} MB. Save it as CSV or Parquet.`);
  }
  for (const part of parts) {
    const chunks = part.chunks()[Symbol.asyncIterator]();
    while (!(await chunks.next()).done) continue;
  }
}

async function parse(blob: Blob, parts: readonly Input[], fileName: string): Promise<WorkBook> {
  try {
    await checkParts(parts, fileName);
    return read(await blob.arrayBuffer(), { dense: true, cellNF: true, cellText: false, cellHTML: false });
  } catch (cause) {
    if (cause instanceof OverLimit) throw cause;
    const problem = 'is damaged, protected by a password, or an Office file other than an Excel workbook';
    throw new Error(`"${fileName}" ${problem}. Save its table as xlsx without a password, or as CSV.`, { cause });
  }
}

async function layOut(rows: readonly Cell[][], context: Context) {
  const sample = rows.slice(0, SAMPLE_LINES).map((cells) => cells.map(textOf));
  const weigh = context.areStructures && weigher(context.areStructures);
  const evidence = weigh ? await weighColumns(sample, weigh) : [];
  const dialect = {
    delimiter: '\t' as const,
    firstLine: 0,
    rows: sample.map((cells, start) => ({ cells, start, end: start + 1 })),
    structureAt: weigh ? firstOfBest(evidence.map(({ strength }) => strength)) : -1,
  };
  const lines = sample.map((cells) => cells.join('\t'));
  const layout = await findLayout(lines, dialect, context, weigh);
  // A word such as `NO` is a SMILES only by chance, unless it stands under a header.
  const { count, isWeak } = evidence[layout.structureAt] ?? { count: 0, isWeak: false };
  return { layout, weight: isWeak && structureRank(layout.names[layout.structureAt]) === 0 ? 0 : count };
}

/** A sheet of notes or of solvents may hold a few structures too. It is passed over if another has this many times more. */
const FAR_MORE = 5;

/** The first sheet with structures, else the first that was meant to have some, else simply the first. */
async function likeliestSheet(sheets: ReadonlyMap<string, Cell[][]>, context: Context): Promise<string> {
  const weights = new Map<string, number>();
  for (const [name, rows] of sheets) {
    try {
      weights.set(name, (await layOut(rows, { ...context, warnings: new Warnings() })).weight);
    } catch (error) {
      if (isCancellation(error)) throw error;
    }
  }
  const most = Math.max(...weights.values());
  return [...weights].find(([, weight]) => FAR_MORE * weight >= most)?.[0] ?? [...sheets.keys()][0];
}

/** `parts` are the files inside the workbook, if it is a zip. */
export async function openWorkbook(blob: Blob, parts: readonly Input[], context: Context): Promise<Source> {
  const { fileName, options, warnings } = context;
  const book = await parse(blob, parts, fileName);
  const sheetNames = book.SheetNames;
  if (options.sheet !== undefined && !sheetNames.includes(options.sheet)) {
    throw unknownName('sheet', options.sheet, sheetNames);
  }
  const candidates = options.sheet === undefined ? sheetNames : [options.sheet];
  const filled = new Map(candidates.map((name) => [name, rowsOf(book, name)] as const).filter(([, rows]) => rows[0]));
  if (filled.size === 0) {
    throw new Error(
      `${options.sheet === undefined ? '' : `Sheet ${quoted(options.sheet)} of `}"${fileName}" is empty.`,
    );
  }
  const sheet = await likeliestSheet(filled, context);
  const others = [...filled.keys()].filter((name) => name !== sheet);
  if (others.length > 0) {
    warnings.add(`Only sheet ${quoted(sheet)} was read. There is also data in ${others.map(quoted).join(', ')}.`);
  }

  const rows = filled.get(sheet) ?? [];
  const { layout } = await layOut(rows, context);
  // A column without a name may have its first value below the sample.
  const width = rows.slice(layout.firstLine).reduce((most, cells) => {
    return Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1);
  }, layout.names.length);
  let next = layout.firstLine;
  function* body() {
    while (next < rows.length) yield { cells: rows[next++] };
  }
  const about = {
    fileName,
    format: 'Excel workbook',
    naming: layout.hasHeader ? ('header' as const) : ('position' as const),
    names: completeNames(width, layout.names),
    isTyped: true,
    workbook: { sheetNames, sheet },
    warnings,
  };
  return { ...openGrid(about, layout, [body()]), progress: () => next / rows.length };
}
