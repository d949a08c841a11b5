import { firstFew } from './wording.ts';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

const MOST_LISTED = 20;

/** The error for a name that is not among the known ones, with the ones that are. */
export function unknownName(what: string, name: unknown, known: readonly string[]): Error {
  const listed = firstFew(known, MOST_LISTED, (each) => `"${each}"`);
  const choices = known.length > 0 ? `Choose from ${listed.join(', ')}.` : 'There are none.';
  return new Error(`Unknown ${what} "${String(name)}". ${choices}`);
}

/** The value as one of the known names. Throws if it is none. */
export function oneOf<Name extends string>(what: string, value: unknown, known: readonly Name[]): Name {
  const name = known.find((each) => each === value);
  if (name === undefined) throw unknownName(what, value, known);
  return name;
}

/** More molecules than memory may hold. They can still be streamed into a library. */
export class TooLarge extends Error {
  override name = 'TooLarge';
}

export function isTooLarge(error: unknown): boolean {
  return error instanceof Error && error.name === 'TooLarge';
}

/** A table that has no structures, and so can only be joined to a space. Across threads, only its name survives. */
export class NoStructures extends Error {
  override name = 'NoStructures';
}

export function hasNoStructures(error: unknown): boolean {
  return error instanceof Error && error.name === 'NoStructures';
}

/** The browser can no longer get at a file that the user chose. */
export class Unreadable extends Error {
  override name = 'Unreadable';
}

/** Readers call a file damaged whatever stops them, and keep the browser's own error as the cause. */
export function isUnreadable(error: unknown): boolean {
  if (error instanceof DOMException) return ['NotReadableError', 'NotFoundError'].includes(error.name);
  return error instanceof Unreadable || (error instanceof Error && isUnreadable(error.cause));
}

export class DiskFull extends Error {
  override name = 'DiskFull';
}
