// SciPy's measures.

import { ratio, type Metric } from './metric.ts';

const distance = { type: 'distance', widest: 'bit', citation: 'As in SciPy', parameters: {} } satisfies Partial<Metric>;

const mismatch = (a: number, b: number, c: number) => a + b - 2 * c;
const mismatchShare: Metric['formula'] = (a, b, c, width) => mismatch(a, b, c) / width;
const doubledMismatchShare: Metric['formula'] = (a, b, c, width) =>
  (2 * mismatch(a, b, c)) / (width + mismatch(a, b, c));

export const distances: readonly Metric[] = [
  {
    ...distance,
    id: 'euclidean',
    label: 'Euclidean',
    help: 'The length of the straight line between the two vectors.',
    widest: 'real',
    term: 'square',
    isUnbounded: true,
    formula: (a, b, c) => Math.sqrt(mismatch(a, b, c)),
  },
  {
    ...distance,
    id: 'manhattan',
    label: 'Manhattan',
    help: 'The sum of the differences, also called the city-block distance.',
    widest: 'real',
    isUnbounded: true,
    formula: mismatch,
  },
  {
    ...distance,
    id: 'canberra',
    label: 'Canberra',
    help: 'The sum of the differences, each relative to the size of its two values.',
    widest: 'real',
    term: 'relative',
    isUnbounded: true,
    formula: mismatch,
  },
  {
    ...distance,
    id: 'hamming',
    label: 'Hamming',
    help: 'The share of positions that differ, by however much.',
    widest: 'real',
    term: 'unequal',
    isKernel: () => true,
    formula: mismatchShare,
  },
  {
    ...distance,
    id: 'jaccard',
    label: 'Jaccard',
    help: 'The bits that only one molecule has, out of those that either has.',
    unrelated: 1,
    isKernel: () => true,
    formula: (a, b, c) => ratio(mismatch(a, b, c), a + b - c),
  },
  {
    ...distance,
    id: 'matching',
    label: 'Matching',
    help: 'Another name for Hamming on bits.',
    isKernel: () => true,
    formula: mismatchShare,
  },
  {
    ...distance,
    id: 'rogerstanimoto',
    label: 'Rogers-Tanimoto',
    help: 'Hamming with each difference counted twice.',
    isKernel: () => true,
    formula: doubledMismatchShare,
  },
  {
    ...distance,
    id: 'sokalmichener',
    label: 'Sokal-Michener',
    help: 'In SciPy’s definition, the same as Rogers-Tanimoto.',
    isKernel: () => true,
    formula: doubledMismatchShare,
  },
  {
    ...distance,
    id: 'yule',
    label: 'Yule',
    help: 'From 0 where one molecule has all the bits of the other, to 2 where they share none.',
    unrelated: 2,
    formula: (a, b, c, width) => ratio(2 * (a - c) * (b - c), c * (width - a - b + c) + (a - c) * (b - c)),
  },
];
