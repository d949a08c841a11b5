import { parquetMetadataAsync, parquetRead, type AsyncBuffer } from 'hyparquet';
import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer';
import { offsetsOf, concatBytes } from '../model/arrays.ts';
import { textColumn } from '../model/column.ts';
import { packTexts, textAt } from '../model/texts.ts';
import { lengthOf, type Field, type FieldType, type FieldTypes } from './fields.ts';

/** Cells that are JavaScript values at one time while a table is written. */
const GROUP_CELLS = 500_000;
/** A row of own features may take kilobytes. */
const GROUP_BYTES = 2 ** 24;

const PARQUET_TYPES: Record<FieldType, Omit<SchemaElement, 'name'>> = {
  number: { type: 'DOUBLE', repetition_type: 'OPTIONAL' },
  integer: { type: 'INT32', repetition_type: 'REQUIRED' },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' },
  bytes: { type: 'BYTE_ARRAY', repetition_type: 'REQUIRED' },
  category: { type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'OPTIONAL' },
};

function cellOf(field: Field, row: number): number | string | Uint8Array | null {
  if (field.type === 'category') return field.codes[row] < 0 ? null : textAt(field, field.codes[row]);
  if ('values' in field) return Number.isNaN(field.values[row]) ? null : field.values[row];
  return field.type === 'string'
    ? textAt(field, row)
    : field.bytes.subarray(field.offsets[row], field.offsets[row + 1]);
}

export async function writeTable(fields: readonly Field[]): Promise<Blob> {
  const writer = new ByteWriter();
  const schema = [
    { name: 'root', num_children: fields.length },
    ...fields.map(({ name, type }) => ({ name, ...PARQUET_TYPES[type] })),
  ];
  const parquet = new ParquetWriter({ writer, schema, statistics: false });
  const parts: Blob[] = [];
  const flush = () => {
    parts.push(new Blob([writer.getBuffer()]));
    writer.index = 0;
  };

  const size = lengthOf(fields[0]);
  const bytes = fields.reduce((sum, field) => sum + (field.type === 'bytes' ? field.bytes.length : 0), 1);
  const rowGroupSize = Math.min(
    Math.max(1000, Math.floor(GROUP_CELLS / Math.max(10, fields.length))),
    Math.ceil((size * GROUP_BYTES) / bytes),
  );
  for (let start = 0; start < size; start += rowGroupSize) {
    const length = Math.min(rowGroupSize, size - start);
    const columnData = fields.map((field) => ({
      name: field.name,
      data: Array.from({ length }, (_, i) => cellOf(field, start + i)),
      // Looking for repeats among these would take most of the time, and find few.
      encoding: field.type === 'category' ? undefined : ('PLAIN' as const),
      offsetIndex: false,
    }));
    await parquet.write({ columnData, rowGroupSize });
    flush();
  }
  await parquet.finish();
  flush();
  return new Blob(parts);
}

function fieldOf(name: string, type: FieldType, cells: readonly unknown[]): Field {
  if (type === 'number') return { name, type, values: new Float64Array(cells.map((cell) => (cell ?? NaN) as number)) };
  if (type === 'integer') return { name, type, values: new Uint32Array(cells as number[]) };
  if (type === 'string') return { name, type, ...packTexts(cells as string[]) };
  if (type === 'category') {
    const { codes, labels } = textColumn(
      name,
      cells.map((cell) => (cell ?? '') as string),
    );
    return { name, type, codes, ...labels };
  }
  const arrays = cells as Uint8Array[];
  return { name, type, bytes: concatBytes(arrays), offsets: offsetsOf(arrays.map(({ length }) => length)) };
}

const strings = new TextDecoder('utf-8', { ignoreBOM: true });

export async function readTable(blob: Blob, types: FieldTypes): Promise<Record<string, Field>> {
  const buffer = await blob.arrayBuffer();
  const file: AsyncBuffer = { byteLength: buffer.byteLength, slice: (start, end) => buffer.slice(start, end) };
  const metadata = await parquetMetadataAsync(file);
  const elements = new Map(metadata.schema.map((element) => [element.name, element]));
  const cells = new Map<string, unknown[]>();
  for (const [name, type] of Object.entries(types)) {
    if (elements.get(name)?.type !== PARQUET_TYPES[type].type)
      throw new Error(`its column "${name}" is missing or of the wrong type`);
    cells.set(name, Array<unknown>(Number(metadata.num_rows)));
  }
  await parquetRead({
    file,
    metadata,
    columns: [...cells.keys()],
    utf8: false,
    parsers: { stringFromBytes: (bytes) => bytes && strings.decode(bytes) },
    onChunk({ columnName, columnData, rowStart }) {
      const column = cells.get(columnName) ?? [];
      for (let i = 0; i < columnData.length; i++) column[rowStart + i] = columnData[i];
    },
  });
  return Object.fromEntries([...cells].map(([name, column]) => [name, fieldOf(name, types[name], column)]));
}
