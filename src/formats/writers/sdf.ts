import type { Batch, Heading } from '../write.ts';
import { oneLine, valueTexts, type Pieces } from './writer.ts';

/** A leading space keeps a line from ending the value, ending the record or opening a field. */
function guardLine(line: string): string {
  return line === '' || /^ *(\$\$\$\$|>.*<.*>)/.test(line) ? ` ${line}` : line;
}

function dataItem(name: string, value: string): string {
  const lines = value === '' ? [] : value.split(/\r\n?|\n/).map(guardLine);
  return [`> <${oneLine(name)}>`, ...lines, '\n'].join('\n');
}

export async function* writeSdf({ fields }: Heading, batches: AsyncIterable<Batch>): Pieces {
  let isFirst = true;
  for await (const batch of batches) {
    const records = batch.structures.map((molblock, row) => {
      // Missing values are left out. The first record names the columns that would otherwise be lost.
      const items = valueTexts(fields, batch, row).map((value, at) =>
        value !== '' || (isFirst && fields[at].isEmpty) ? dataItem(fields[at].name, value) : '',
      );
      isFirst = false;
      const title = guardLine(oneLine(batch.ids[row]));
      return `${title}${molblock.slice(molblock.indexOf('\n')).trimEnd()}\n${items.join('')}$$$$\n`;
    });
    yield records.join('');
  }
}
