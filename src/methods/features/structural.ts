import type { Featurizer } from './featurizer.ts';
import { morgan } from './morgan.ts';

/** The first is the default. */
export const featurizers: readonly Featurizer[] = [morgan];
