import { memoize } from './memoize.ts';

let lastIdentity = 0;

/** A number that stands for an object in a key. */
export const identityOf = memoize((_object: object) => ++lastIdentity);
