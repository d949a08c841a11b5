// What the hashed fingerprints share.

import type { Parameter } from '../../model/parameters.ts';

export const bits = {
  type: 'integer',
  label: 'Bits',
  help: 'Length of the fingerprint.',
  default: 2048,
  min: 8,
  max: 16384,
} satisfies Parameter;

export const counts = {
  type: 'boolean',
  label: 'Counts',
  help: 'Record how often each feature occurs.',
  default: false as boolean,
} satisfies Parameter;

export const countable = {
  yields: (values: { readonly counts: boolean }) => (values.counts ? 'count' : 'bit'),
  width: (values: { readonly bits: number }) => values.bits,
} as const;
