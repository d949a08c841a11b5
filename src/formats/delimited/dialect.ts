import { isStructureHeading } from '../column-names.ts';
import { columnOf, firstOfBest, sampleRows, weighColumns, type SampleRow, type Weigh } from './sample.ts';
import type { Delimiter } from './split-row.ts';

/** A heading such as "smiles" in so many first rows counts as one structure. */
const HEADING_ROWS = 50;

export interface Dialect {
  readonly delimiter: Delimiter;
  /** The first line after Excel's `sep=` line, if there is one. */
  readonly firstLine: number;
  readonly rows: SampleRow[];
  /** Where the structures seem to be, by content alone. −1 is the last cell, after a name of several words. */
  readonly structureAt: number;
}

async function tryDelimiter(lines: readonly string[], firstLine: number, delimiter: Delimiter, weigh: Weigh) {
  const rows = sampleRows(lines, firstLine, delimiter);
  // A row that the delimiter does not split says nothing for it.
  const split = rows.map(({ cells }) => cells).filter((cells) => cells.length > 1 || delimiter === ' ');
  const strengths = (await weighColumns(split, weigh)).map(({ strength }) => strength);
  let structureAt = firstOfBest(strengths);
  let score = strengths[structureAt] ?? 0;
  if (delimiter !== ' ') {
    const hasHeading = split.slice(0, HEADING_ROWS).some((cells) => cells.some(isStructureHeading));
    if (hasHeading && (split.length > 1 || rows.length === 1)) score++;
  } else if (structureAt > 0) {
    const { strength } = await weigh(columnOf(split, -1));
    if (strength > score) [structureAt, score] = [-1, strength];
  }
  return { delimiter, firstLine, rows, structureAt, score };
}

/** The delimiter of Excel's `sep=` line. */
export function declaredDelimiter(lines: readonly string[]): Delimiter | undefined {
  return /^"?sep=([\t,;|])"?[\s,;]*$/i.exec(lines[0])?.[1] as Delimiter | undefined;
}

/** The delimiter is the one that sets most structures apart. Counting characters would be misled by names. */
export async function findDialect(lines: readonly string[], weigh: Weigh): Promise<Dialect> {
  const declared = declaredDelimiter(lines);
  if (declared) return tryDelimiter(lines, 1, declared, weigh);

  let best = await tryDelimiter(lines, 0, ' ', weigh);
  // Spaces also split at tabs and within a broken SMILES, so they must win by far.
  let toBeat = best.score / 3;
  for (const delimiter of ['\t', ',', ';', '|'] as const) {
    if (!lines.some((line) => line.includes(delimiter))) continue;
    const dialect = await tryDelimiter(lines, 0, delimiter, weigh);
    if (dialect.score > toBeat) [best, toBeat] = [dialect, dialect.score];
  }
  return best;
}
