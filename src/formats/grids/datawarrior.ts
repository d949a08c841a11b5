// DataWarrior's .dwar: sections in angle brackets, a tab-separated table without quoting, and more sections.

import { countOf } from '../../model/wording.ts';
import { completeNames } from '../delimited/columns.ts';
import { filledWidth } from '../delimited/split-row.ts';
import { findStructures, type Structures } from '../delimited/structure-column.ts';
import { CUT_OFF, type Context, type Source } from '../source.ts';
import type { Lines } from '../text/lines.ts';
import { openGrid, peek, type GridRow } from './grid.ts';

const SAMPLE_ROWS = 200;
/** A row may start with `<` too, but is not made of one such tag. */
const SECTION = /^<((?:datawarrior[ -]|column properties|hitlist data|detail data|data dependent )[^\t>]*)>$/;
/** A cell's pointer to an image or a document in the detail section. */
const DETAIL = /\|#\|.*/;

interface Preamble {
  readonly headings: string[];
  /** What a column holds if not plain values, such as `idcode`, `idcoordinates2D` or `FragFp`. */
  readonly specialTypes: ReadonlyMap<string, string>;
  /** The columns that belong to another, as coordinates belong to their structure. */
  readonly children: ReadonlySet<string>;
  readonly rowCount: number;
}

export function isDataWarrior(sample: readonly string[]): boolean {
  return /^<(datawarrior-fileinfo|column properties)>/.test(sample[0]);
}

async function readPreamble(input: Lines, fileName: string): Promise<Preamble> {
  const specialTypes = new Map<string, string>();
  const children = new Set<string>();
  let [closingTag, column, rowCount] = ['', '', 0];
  while (input.has(1) || (await input.fill(1))) {
    const line = input.lines[input.at++];
    if (closingTag === '' && line !== '') {
      const section = SECTION.exec(line)?.[1];
      if (!section) return { headings: line.split('\t'), specialTypes, children, rowCount };
      closingTag = `</${section}>`;
    } else if (line === closingTag) closingTag = '';
    const [, key, value = ''] = /^<(\w+)="(.*)">$/.exec(line) ?? [];
    const [property, setting] = value.split('\t');
    if (key === 'rowcount') rowCount = Number(value);
    if (key === 'columnName') column = value;
    if (key === 'columnProperty' && property === 'specialType') specialTypes.set(column, setting);
    if (key === 'columnProperty' && property === 'parent') children.add(column);
  }
  throw new Error(`"${fileName}" is a DataWarrior file without a table. It may be a template, or be incomplete.`);
}

function unescape(cell = ''): string {
  return cell.replace(DETAIL, '').replaceAll('<NL>', '\n').replaceAll('<TAB>', '\t');
}

async function* readRows(input: Lines, { headings, rowCount }: Preamble, shown: number[], { warnings }: Context) {
  let count = 0;
  while (await input.fill(2)) {
    const isLast = !input.has(2);
    // The last line at hand waits until it is known whether the file was cut in it.
    const lines = input.lines.slice(input.at, isLast ? undefined : -1);
    input.at += lines.length;
    const end = lines.findIndex((line) => SECTION.test(line));
    const rows = (end < 0 ? lines : lines.slice(0, end)).filter(Boolean).map((line): GridRow => {
      const all = line.split('\t');
      const cells = shown.map((at) => unescape(all[at]));
      if (isLast && (input.isCut || count + 1 < rowCount)) return { cells, fault: CUT_OFF };
      return filledWidth(all) > headings.length
        ? { cells, fault: 'The row has more fields than the header.' }
        : { cells };
    });
    count += rows.length;
    yield rows;
    if (end >= 0) break;
  }
  if (count < rowCount) warnings.add(`The file should have ${countOf(rowCount, 'row')}, but has ${count}.`);
}

export async function openDataWarrior(input: Lines, context: Context): Promise<Source> {
  const { fileName, options, warnings } = context;
  const preamble = await readPreamble(input, fileName);
  const { headings, specialTypes, children } = preamble;
  const holdsIdcodes = (at: number) => specialTypes.get(headings[at]) === 'idcode';
  const isHelper = (at: number) => specialTypes.has(headings[at]) && children.has(headings[at]) && !holdsIdcodes(at);
  const shown = [...headings.keys()].filter((at) => !isHelper(at));
  const names = completeNames(
    shown.length,
    shown.map((at) => unescape(headings[at])),
  );
  const [rows, blocks] = await peek(readRows(input, preamble, shown, context), SAMPLE_ROWS);
  if (rows.length === 0) throw new Error(`"${fileName}" is a DataWarrior file with no rows.`);

  const marked = names.filter((_, at) => holdsIdcodes(shown[at]));
  const name = options.structureColumn ?? marked.find((each) => /^structure/i.test(each)) ?? marked[0];
  const structures: Structures =
    context.areStructures && marked.includes(name)
      ? { structureAt: names.indexOf(name), notation: 'idcode' }
      : await findStructures({ names, rows }, context);
  return openGrid({ fileName, format: 'DataWarrior', naming: 'header', names, warnings }, structures, blocks);
}
