import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer';
import { batchesOf, gather } from '../../model/arrays.ts';
import { groupsOf } from '../../model/groups.ts';
import { CLUSTER_ID } from '../../model/library/library.ts';
import type { Texts } from '../../model/texts.ts';
import { checksumOf, CHECKSUMS_KEY, MODEL_KEY } from './manifest.ts';

/** Consecutive molecules of the input, in its order. */
export interface PartRows {
  readonly smiles: Texts;
  readonly ids: Texts;
  readonly labels: Uint32Array;
}

/** Reading a cluster costs about one group a part. Smaller groups would make footers the larger cost. */
const GROUP_ROWS = 2048;

const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' } as const;
const SCHEMA: SchemaElement[] = [
  { name: 'root', num_children: 3 },
  { name: 'smiles', ...TEXT },
  { name: 'id', ...TEXT },
  { name: CLUSTER_ID, type: 'INT32', repetition_type: 'REQUIRED' },
];

function textData(name: string, { bytes, offsets }: Texts, rows: Uint32Array) {
  const data = Array.from(rows, (row) => bytes.subarray(offsets[row], offsets[row + 1]));
  return { name, data, encoding: 'PLAIN' as const, statistics: false, offsetIndex: false };
}

/** A Parquet file sorted by cluster, and within a cluster in the order given. `model` is the model's digest. */
export async function encodePart({ smiles, ids, labels }: PartRows, model: string, groupRows = GROUP_ROWS) {
  const writer = new ByteWriter();
  const parquet = new ParquetWriter({ writer, schema: SCHEMA });
  const clusters = labels.reduce((most, label) => Math.max(most, label + 1), 0);
  for (const rows of batchesOf(groupsOf(labels, clusters).rows, groupRows)) {
    const columnData = [
      textData('smiles', smiles, rows),
      textData('id', ids, rows),
      { name: CLUSTER_ID, data: Array.from(gather(labels, rows)), offsetIndex: false },
    ];
    await parquet.write({ columnData, rowGroupSize: groupRows });
  }
  const chunks = parquet.row_groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []));
  const checksums = chunks.map((chunk) => {
    const start = Number(chunk.dictionary_page_offset ?? chunk.data_page_offset);
    return checksumOf(new Uint8Array(writer.buffer, start, Number(chunk.total_compressed_size)));
  });
  parquet.kvMetadata = [
    { key: MODEL_KEY, value: model },
    { key: CHECKSUMS_KEY, value: checksums.join('') },
  ];
  await parquet.finish();
  return writer.getBuffer();
}
