import type { Pass } from './descriptor.ts';

const code = async () => (await import('./visits.ts')).visits;

export const composition = {
  stage: 'Counting atoms and rings',
  needsStereo: false,
  load: async () => (await code()).composition,
} satisfies Pass;

export const builtIn = {
  stage: 'Computing properties',
  needsStereo: true,
  load: async () => (await code()).properties,
} satisfies Pass;

export const inchis = {
  stage: 'Writing InChIs',
  whyMissing: 'InChI cannot express the structure',
  needsStereo: true,
  load: async () => (await code()).inchi,
} satisfies Pass;

export const murcko = {
  stage: 'Finding scaffolds',
  whyMissing: 'no ring',
  needsStereo: true,
  load: async () => (await code()).murcko,
} satisfies Pass;

export const flatMurcko = {
  stage: 'Finding scaffolds',
  whyMissing: 'no ring',
  needsStereo: false,
  load: async () => (await code()).flat,
} satisfies Pass;

export const genericMurcko = {
  stage: 'Finding generic scaffolds',
  whyMissing: 'no ring',
  needsStereo: false,
  load: async () => (await code()).generic,
} satisfies Pass;
