import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parquetReadObjects } from 'hyparquet';
import { DATA, sampleSize } from '../support/molscape.js';
import { python } from '../support/python.js';
import { expect, test } from '../support/test.js';

const READER = fileURLToPath(new URL('read-export.py', import.meta.url));
const SIZE = sampleSize(3657);

test('RDKit and pandas find in each export what they find in the source', async ({ sharedApp }, testInfo) => {
  const file = testInfo.outputPath('source.csv');
  writeFileSync(
    file,
    readFileSync(join(DATA, 'sets/CHEMBL234_Ki.csv'), 'utf8')
      .split('\n', SIZE + 1)
      .join('\n'),
  );
  const space = await sharedApp.openHidden(file);
  async function exported(format, options) {
    const address = await space.evaluate(
      async (space, [format, options]) => {
        const reader = new FileReader();
        reader.readAsDataURL(await space.export(format, options));
        return new Promise((resolve) => reader.addEventListener('load', () => resolve(reader.result)));
      },
      [format, options],
    );
    return (await fetch(address)).arrayBuffer();
  }

  const requests = {
    csv: { chunkSize: 400 },
    tsv: { gzip: true },
    smi: { columns: ['y'] },
    sdf: { gzip: true },
    xlsx: {},
  };
  const paths = { source: file };
  for (const [format, options] of Object.entries(requests)) {
    paths[format] = testInfo.outputPath(`export-${format}`);
    writeFileSync(paths[format], Buffer.from(await exported(format, options)));
  }
  const { source, ...read } = python(READER, JSON.stringify(paths), 'y');
  expect(source).toHaveLength(SIZE);
  for (const format of Object.keys(requests)) expect(read[format], format).toEqual(source);

  // Debian has no Parquet reader for pandas.
  const records = await parquetReadObjects({ file: await exported('parquet') });
  // Adding 0 turns −0 into 0, as the text formats do.
  expect(records.map(({ ID, y }) => [ID, y + 0])).toEqual(source.map(([, id, y]) => [id, y]));
});
