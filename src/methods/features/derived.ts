// The features that are not one RDKit call on a structure. `engine/vectors/` computes them.

import type { ComparedKind } from '../../model/features/vectors.ts';
import type { Method, ParameterSet, ParameterValues } from '../../model/parameters.ts';

export interface FeatureKind extends Method {
  /** Nothing if that is known only once they are computed. */
  yields(values: ParameterValues): ComparedKind | undefined;
  /** The only metrics that suit them, where their kind of vectors does not tell. */
  readonly metrics?: readonly string[];
  readonly usualMetric?: string;
}

export const descriptorFeatures: FeatureKind = {
  id: 'descriptors',
  label: 'Descriptors',
  help: 'All numeric descriptors, such as weight, cLogP and ring counts, as z-scores over this space.',
  citation: '',
  parameters: {},
  yields: () => 'real',
};

export const columnFeatures: FeatureKind = {
  id: 'columns',
  label: 'Columns',
  help: 'Numeric columns of your choice.',
  citation: '',
  parameters: {
    standardize: { type: 'boolean', label: 'Standardise', help: 'Z-scores, so units do not matter.', default: false },
    fillMissing: { type: 'boolean', label: 'Fill missing values', help: 'With the column’s mean.', default: false },
  } satisfies ParameterSet,
  yields: () => 'real',
};

export const customFeatures: FeatureKind = {
  id: 'custom',
  label: 'Script’s function',
  help: 'The numbers that a script’s own function gave for each SMILES.',
  citation: '',
  parameters: {},
  yields: () => undefined,
};

export const ownFeatures: FeatureKind = {
  id: 'own',
  label: 'Own features',
  help: 'Embeddings, fingerprints or a matrix of pairs, from a file of yours.',
  citation: '',
  parameters: {},
  yields: () => undefined,
};
