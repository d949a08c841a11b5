import { featureKindOf, type Featurize } from '../../methods/features/index.ts';
import { defaultMeasure, defaultMetric, metricsSuiting, type Measure } from '../../methods/measure.ts';
import { metricOf } from '../../methods/metrics/index.ts';
import type { VectorKind } from '../../model/features/vectors.ts';
import { findOwnFeatures, hasStructures, type Space } from '../../model/space.ts';
import { featuresFault } from '../../state/lookups.ts';
import { isValid, valuesOf, type Draft } from './ParameterFields.tsx';

/** A measure while it is being edited. It remembers what was set for other features and metrics. */
export interface MeasureDraft {
  readonly kind: string;
  readonly values: Draft;
  readonly names: readonly string[];
  /** Of own features. */
  readonly name?: string;
  /** Absent until one is chosen, so that the metric follows the features. */
  readonly metric?: string;
  readonly metricValues: Draft;
  /** A script's function, for as long as it lives, and the widest kind of vectors that it may give. */
  readonly custom?: { readonly featurize: Featurize; readonly widest: VectorKind };
}

export function measureDraftOf(space: Space, { features, metric, metricValues }: Measure): MeasureDraft {
  const { kind, values, names = [], name, featurize } = features;
  const isGone = kind === 'own' ? !findOwnFeatures(space, name) : kind === 'custom' && !featurize;
  if (isGone && (hasStructures(space) || findOwnFeatures(space))) return measureDraftOf(space, defaultMeasure(space));
  if (isGone) return { kind: 'columns', values: { standardize: true }, names: [], metricValues: {} };
  const custom = featurize && {
    featurize,
    widest: (metric === undefined ? undefined : metricOf(metric).widest) ?? 'real',
  };
  // A chemist's columns are in different units, so the form standardises them unless told otherwise.
  const draft = { kind, values: { standardize: true, ...values }, names, name, metricValues, custom };
  return choicesOf(space, draft).metric.id === metric ? draft : { ...draft, metric };
}

/** The draft's kind of features and of vectors, the metrics that suit them, and the one among them that holds. */
export function choicesOf(space: Space, { kind, values, name, metric, custom }: MeasureDraft) {
  const features = featureKindOf(kind);
  const data = kind === 'own' ? findOwnFeatures(space, name)?.data : undefined;
  if (data?.kind === 'matrix')
    return { features, vectors: data.kind, metrics: [metricOf(data.holds)], metric: metricOf(data.holds) };
  const vectors = data?.kind ?? features.yields(valuesOf(features.parameters, values)) ?? custom?.widest ?? 'real';
  const metrics = metricsSuiting(kind, vectors);
  const chosen = metrics.find(({ id }) => id === metric);
  return { features, vectors, metrics, metric: chosen ?? metricOf(defaultMetric(kind, vectors)) };
}

/** Why the chosen columns or own features cannot be used, if they cannot. */
export function draftFault(space: Space, { kind, values, names, name }: MeasureDraft): string | undefined {
  if (kind === 'own') return featuresFault(space, { kind, values: {}, name });
  return kind === 'columns'
    ? featuresFault(space, { kind, values: valuesOf(featureKindOf(kind).parameters, values), names })
    : undefined;
}

/** The options for `takeMeasure`, or nothing while a field is faulty. */
export function draftOptions(space: Space, draft: MeasureDraft) {
  const { kind, values, names, name, metricValues, custom } = draft;
  const { features, metric } = choicesOf(space, draft);
  if (!isValid(features.parameters, values) || !isValid(metric.parameters, metricValues)) return undefined;
  if ((kind === 'columns' && names.length === 0) || draftFault(space, draft)) return undefined;
  return {
    features: {
      kind,
      ...valuesOf(features.parameters, values),
      ...(kind === 'columns' && { names }),
      ...(kind === 'own' && { name }),
      ...(kind === 'custom' && { featurize: custom?.featurize }),
    },
    metric: metric.id,
    ...valuesOf(metric.parameters, metricValues),
  };
}
