// Checks of single options from a script.

import type { Options } from '../model/parameters.ts';

export function flagIn(options: Options, option: string): boolean | undefined {
  const flag = options[option];
  if (flag === undefined || typeof flag === 'boolean') return flag;
  throw new Error(`The option "${option}" must be true or false, not ${JSON.stringify(flag)}.`);
}

/** The column need not exist. */
export function columnNameIn(options: Options, option: string): string | undefined {
  const name = options[option];
  if (name === undefined || typeof name === 'string') return name;
  throw new Error(`The option "${option}" must be the name of a column.`);
}

export function areNoneGiven(options: Options): boolean {
  return Object.values(options).every((value) => value === undefined);
}

export function wholeNumber(what: string, value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1) return value;
  throw new Error(`${what} must be a whole number of 1 or more, not ${JSON.stringify(value)}.`);
}
