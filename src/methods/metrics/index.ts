import type { Comparison, Formula } from '../../kernels/comparison.ts';
import { findMethod, type ParameterValues } from '../../model/parameters.ts';
import { fitsKind, type VectorKind } from '../../model/vectors.ts';
import { distances } from './distances.ts';
import type { Metric } from './metric.ts';
import { similarities } from './similarities.ts';

const metrics: readonly Metric[] = [...similarities, ...distances];

export function metricOf(id: unknown): Metric {
  return findMethod('metric', metrics, id);
}

export function metricsFor(kind: VectorKind): Metric[] {
  return metrics.filter(({ widest }) => fitsKind(kind, widest));
}

/** A metric with the values of its parameters. */
export interface ChosenMetric {
  readonly metric: string;
  readonly metricValues: ParameterValues;
}

export function comparisonOf({ metric, metricValues }: ChosenMetric, width: number): Comparison {
  const { id, type, term = 'absolute', formula } = metricOf(metric);
  const value: Formula = (a, b, c) => formula(a, b, c, width, metricValues);
  const distance: Formula = (a, b, c) => 1 - formula(a, b, c, width, metricValues);
  return { id, type, term, value, distance: type === 'distance' ? value : distance };
}
