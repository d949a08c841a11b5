import { cellText, type Column, type TextColumn } from '../model/column.ts';
import type { Notation } from '../model/records.ts';
import { uniqueNames } from './column-names.ts';
import { guardFormula } from './formula-guard.ts';

interface Values {
  readonly ids: TextColumn;
  readonly columns: readonly Column[];
}

/** A file is its header and then its records, joined with nothing between them. */
export interface Writer {
  readonly id: 'csv' | 'tsv' | 'smi' | 'sdf';
  readonly label: string;
  readonly mime: string;
  readonly notation: Notation;
  header(table: Values): string;
  /** `structure` is a SMILES or CXSMILES, or a molblock up to `M  END`, as `notation` says. */
  record(structure: string, table: Values, row: number): string;
}

function oneLine(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ');
}

/** RFC 4180. Papa Parse is not worth its place in the page's bundle for one rule of quoting. */
function delimited(delimiter: string): Pick<Writer, 'notation' | 'header' | 'record'> {
  // Excel splits a .csv at semicolons in much of the world, which would lay bare a formula that follows one.
  const needsQuotes = new RegExp(`["\r\n\t;|${delimiter}]`);
  const quote = (cell: string) => (needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const line = (cells: string[]) => `${cells.map((cell) => quote(guardFormula(cell))).join(delimiter)}\n`;
  return {
    notation: 'smiles',
    header: ({ ids, columns }) => line(uniqueNames(['smiles', ids.name, ...columns.map(({ name }) => name)])),
    record: (smiles, { ids, columns }, row) => line([smiles, ...[ids, ...columns].map((each) => cellText(each, row))]),
  };
}

/** A leading space keeps a line from ending the value, ending the record or opening a field. */
function sdfLine(line: string): string {
  return line === '' || /^ *(\$\$\$\$|>.*<.*>)/.test(line) ? ` ${line}` : line;
}

function sdfRecord(molblock: string, { ids, columns }: Values, row: number): string {
  const title = sdfLine(oneLine(cellText(ids, row)));
  const fields = columns.map((column) => {
    const value = cellText(column, row);
    if (value === '') return '';
    const lines = value.split(/\r\n?|\n/).map(sdfLine);
    return `> <${oneLine(column.name)}>\n${lines.join('\n')}\n\n`;
  });
  return `${title}${molblock.slice(molblock.indexOf('\n')).trimEnd()}\n${fields.join('')}$$$$\n`;
}

export const writers: readonly Writer[] = [
  { id: 'csv', label: 'CSV', mime: 'text/csv', ...delimited(',') },
  { id: 'tsv', label: 'TSV', mime: 'text/tab-separated-values', ...delimited('\t') },
  {
    id: 'smi',
    label: 'SMILES',
    mime: 'chemical/x-daylight-smiles',
    notation: 'smiles',
    header: () => '',
    record: (smiles, { ids }, row) => `${smiles}\t${oneLine(cellText(ids, row))}\n`,
  },
  { id: 'sdf', label: 'SDF', mime: 'chemical/x-mdl-sdfile', notation: 'molblock', header: () => '', record: sdfRecord },
];
