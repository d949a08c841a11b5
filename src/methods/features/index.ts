import { findMethod, resolveParameters, type ParameterValues } from '../../model/parameters.ts';
import type { Featurizer } from './featurizer.ts';
import { featurizers } from './structural.ts';

/** A featurizer with all its parameters, in their declared order, so that its JSON can be a cache key. */
export interface Features {
  readonly kind: string;
  readonly values: ParameterValues;
}

export function featurizerOf(kind: unknown): Featurizer {
  return findMethod('kind of features', featurizers, kind);
}

export function resolveFeatures({
  kind = featurizers[0].id,
  ...given
}: Readonly<Record<string, unknown>> = {}): Features {
  const { id, parameters } = featurizerOf(kind);
  return { kind: id, values: resolveParameters(parameters, given) };
}

/** Computed for every molecule as it loads. */
export const DEFAULT_FEATURES = resolveFeatures();
