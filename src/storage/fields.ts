import type { Texts } from '../model/texts.ts';

interface Values {
  /** DOUBLE, with null for NaN. */
  number: { readonly values: Float64Array };
  /** INT32, never null. */
  integer: { readonly values: Uint32Array };
  /** UTF-8, never null: one for each row. */
  string: Texts;
  /** BYTE_ARRAY, never null, packed as strings are. */
  bytes: Texts;
  /** UTF-8, with null for the code −1. */
  category: Texts & { readonly codes: Int32Array };
}

export type FieldType = keyof Values;

/** One column of a stored Parquet table. Its arrays stand at its top level, so that it crosses threads cheaply. */
export type Field<T extends FieldType = FieldType> = {
  [K in T]: { readonly name: string; readonly type: K } & Values[K];
}[T];

/** The type of each field to read, by name. */
export type FieldTypes = Readonly<Record<string, FieldType>>;
export type FieldsOf<Types extends FieldTypes> = { readonly [Name in keyof Types]: Field<Types[Name]> };

export function lengthOf(field: Field): number {
  if (field.type === 'category') return field.codes.length;
  return 'values' in field ? field.values.length : field.offsets.length - 1;
}
