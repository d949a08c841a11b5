// Parquet's many types, as text, numbers and dates.

import type { FileMetaData, SchemaElement } from 'hyparquet';
import { quoted, type Warnings } from '../warnings.ts';
import type { Cell } from './grid.ts';

const utf8 = new TextDecoder();

function isDecimal({ converted_type: converted, logical_type: logical }: SchemaElement): boolean {
  return converted === 'DECIMAL' || logical?.type === 'DECIMAL';
}

/** hyparquet rounds decimals to doubles, which would change an id of 20 digits. Unmarked, they come as stored. */
export function withRawDecimals(metadata: FileMetaData, fields: readonly SchemaElement[]): FileMetaData {
  const decimals = new Set(fields.filter(isDecimal));
  const unmarked = { converted_type: undefined, logical_type: undefined };
  return { ...metadata, schema: metadata.schema.map((each) => (decimals.has(each) ? { ...each, ...unmarked } : each)) };
}

/** Text where a number would lose digits. */
function integerCell(value: bigint): Cell {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function decimalCell(stored: Uint8Array | bigint | number, scale: number): Cell {
  const digits =
    stored instanceof Uint8Array
      ? BigInt.asIntN(
          8 * stored.length,
          stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
        )
      : BigInt(stored);
  return scale === 0 ? integerCell(digits) : Number(`${digits}e${-scale}`);
}

/** The shortest decimal that is the same 32-bit float: 5.1, and not 5.099999904632568. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

function bytesText(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  // oxlint-disable-next-line no-control-regex
  if (!/[\x00-\x08\x1a\uFFFD]/.test(text)) return text;
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Lists and records as JSON, and booleans as `true` and `false`. */
function nestedText(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return integerCell(part);
    return part instanceof Uint8Array ? bytesText(part) : part;
  });
}

/** Turns the values of one column into cells. */
export function cellReader(field: SchemaElement, warnings: Warnings): (value: unknown) => Cell {
  const scale = field.logical_type?.type === 'DECIMAL' ? field.logical_type.scale : (field.scale ?? 0);
  const hasDecimals = isDecimal(field);
  return (value) => {
    if (value === null || value === undefined) return '';
    if (typeof value === 'string') return value;
    if (hasDecimals) return decimalCell(value as Uint8Array | bigint | number, scale);
    if (typeof value === 'bigint') return integerCell(value);
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value;
    if (value instanceof Uint8Array) return bytesText(value);
    if (typeof value !== 'number') return nestedText(value);
    if (Number.isFinite(value)) return field.type === 'FLOAT' ? shortestFloat(value) : value;
    if (!Number.isNaN(value)) warnings.add(`Infinite values in column ${quoted(field.name)} were read as missing.`);
    return '';
  };
}
