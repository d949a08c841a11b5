// RDKit's measures. With an empty vector they follow RDKit 2026, in which only All bit is then above 0.

import type { ParameterSet } from '../../model/parameters.ts';
import { ratio, type Metric } from './metric.ts';

const similarity = {
  type: 'similarity',
  widest: 'bit',
  unrelated: 1,
  citation: 'As in RDKit',
  parameters: {},
} satisfies Partial<Metric>;

const weight = { type: 'number', default: 0.5, min: 0, max: 1, step: 0.1 } as const;
const weights = {
  alpha: { ...weight, default: weight.default as number, label: 'Alpha', help: 'For what only the molecule has.' },
  beta: { ...weight, default: weight.default as number, label: 'Beta', help: 'For what only its neighbour has.' },
} satisfies ParameterSet;

const tversky: Metric<typeof weights> = {
  ...similarity,
  id: 'tversky',
  label: 'Tversky',
  help: 'Weighs the two sides unequally. With alpha 1 and beta 0, a molecule’s neighbours are those that contain it.',
  widest: 'count',
  parameters: weights,
  isKernel: ({ alpha, beta }) => alpha === beta && alpha >= 0.5,
  isDirected: () => true,
  formula(a, b, c, _width, { alpha, beta }) {
    if (a === 0 || b === 0) return 0;
    const denominator = alpha * (a - c) + beta * (b - c) + c;
    return denominator === 0 ? 1 : c / denominator;
  },
};

export const similarities: readonly Metric[] = [
  {
    ...similarity,
    id: 'tanimoto',
    label: 'Tanimoto',
    help: 'The features that both molecules have, out of those that either has.',
    widest: 'count',
    isKernel: () => true,
    formula: (a, b, c) => ratio(c, a + b - c),
  },
  {
    ...similarity,
    id: 'dice',
    label: 'Dice',
    help: 'Shared features out of the mean number. It ranks as Tanimoto does, with higher values.',
    widest: 'count',
    isKernel: () => true,
    formula: (a, b, c) => ratio(2 * c, a + b),
  },
  tversky,
  {
    ...similarity,
    id: 'cosine',
    label: 'Cosine',
    help: 'The cosine of the angle between the two vectors, whatever their lengths.',
    widest: 'real',
    term: 'square',
    isKernel: () => true,
    formula: (a, b, c) => Math.max(-1, Math.min(1, ratio(c, Math.sqrt(a * b)))),
  },
  {
    ...similarity,
    id: 'allbit',
    label: 'All bit',
    help: 'The share of bits that agree, whether set or not.',
    isKernel: () => true,
    formula: (a, b, c, width) => (width - a - b + 2 * c) / width,
  },
  {
    ...similarity,
    id: 'asymmetric',
    label: 'Asymmetric',
    help: 'Shared bits out of those of the smaller molecule, so a fragment matches its parent.',
    formula: (a, b, c) => ratio(c, Math.min(a, b)),
  },
  {
    ...similarity,
    id: 'braunblanquet',
    label: 'Braun-Blanquet',
    help: 'Shared bits out of those of the larger molecule.',
    isKernel: () => true,
    formula: (a, b, c) => ratio(c, Math.max(a, b)),
  },
  {
    ...similarity,
    id: 'kulczynski',
    label: 'Kulczynski',
    help: 'The share of its bits that each molecule finds in the other, averaged.',
    formula: (a, b, c) => ratio(c * (a + b), 2 * a * b),
  },
  {
    ...similarity,
    id: 'mcconnaughey',
    label: 'McConnaughey',
    help: 'Kulczynski, stretched to run from −1 to 1.',
    unrelated: 2,
    formula: (a, b, c) => ratio(c * (a + b) - a * b, a * b),
  },
  {
    ...similarity,
    id: 'onbit',
    label: 'On bit',
    help: 'Another name for Tanimoto on bits.',
    isKernel: () => true,
    formula: (a, b, c) => ratio(c, a + b - c),
  },
  {
    ...similarity,
    id: 'rogotgoldberg',
    label: 'Rogot-Goldberg',
    help: 'The mean of Dice on the set bits and Dice on the others.',
    isKernel: () => true,
    formula(a, b, c, width) {
      if (a === 0 || b === 0) return 0;
      return c === width ? 1 : c / (a + b) + (width - a - b + c) / (2 * width - a - b);
    },
  },
  {
    ...similarity,
    id: 'russel',
    label: 'Russel',
    help: 'Shared bits out of the whole length, which favours large molecules.',
    formula: (_a, _b, c, width) => c / width,
  },
  {
    ...similarity,
    id: 'sokal',
    label: 'Sokal',
    help: 'Tanimoto with each difference counted twice.',
    isKernel: () => true,
    formula: (a, b, c) => ratio(c, 2 * a + 2 * b - 3 * c),
  },
];
