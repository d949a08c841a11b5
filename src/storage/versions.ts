import * as v from 'valibot';
import { isCancellation, messageOf } from '../model/errors.ts';

/** Stored work that this version must not touch. */
class NewerVersion extends Error {}

/** Checks the version first, so that work from a newer Molscape is never called damaged. */
export function parseVersioned<Schema extends v.GenericSchema>(
  what: string,
  version: number,
  schema: Schema,
  json: string,
): v.InferOutput<Schema> {
  const value: unknown = JSON.parse(json);
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(version)) }), value)) {
    throw new NewerVersion(
      `This ${what} is from a newer Molscape: it has format version ${value.version}, and this one reads up to ${version}. Update Molscape, and open it again.`,
    );
  }
  const { issues, output } = v.safeParse(schema, value, { abortEarly: true });
  if (issues) throw new Error(`${v.getDotPath(issues[0]) ?? 'its content'} is not valid`);
  return output;
}

/** Words any failure to read as damage, unless it is a newer version or a cancel. */
export async function orDamaged<T>(what: string, advice: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof NewerVersion || isCancellation(error)) throw error;
    throw new Error(`This ${what} is damaged: ${messageOf(error).replace(/\.$/, '')}. ${advice}`, { cause: error });
  }
}
