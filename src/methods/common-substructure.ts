import type { ParameterSet } from '../model/parameters.ts';

export const commonSubstructureParameters = {
  share: {
    type: 'number',
    label: 'Share of the molecules',
    help: 'Below 1, a few outliers may lack it.',
    default: 1,
    min: 0.1,
    max: 1,
    step: 0.05,
  },
  seconds: {
    type: 'integer',
    label: 'Time limit, seconds',
    help: 'Then the largest found so far is shown.',
    default: 5,
    min: 1,
    max: 600,
  },
  completeRings: {
    type: 'boolean',
    label: 'Whole rings only',
    help: 'Never match part of a ring, or a ring to a chain.',
    default: true as boolean,
  },
} satisfies ParameterSet;
