import type { Comparison, Formula } from '../../kernels/comparison.ts';
import { fitsKind, type ComparedKind } from '../../model/features/vectors.ts';
import { findMethod, type ParameterValues } from '../../model/parameters.ts';
import { distances } from './distances.ts';
import { lookedUp, type MetricInfo } from './looked-up.ts';
import type { Metric } from './metric.ts';
import { protrude } from './protrude.ts';
import { similarities } from './similarities.ts';

const metrics: readonly Metric[] = [...similarities, ...distances, protrude];

export function metricOf(id: unknown): MetricInfo & Partial<Metric> {
  return lookedUp.find((each) => each.id === id) ?? findMethod('metric', metrics, id);
}

/** Whether the metric is that of a matrix. */
export function isLookedUp(id: string | undefined): boolean {
  return lookedUp.some((each) => each.id === id);
}

export function metricsFor(kind: ComparedKind): Metric[] {
  if (kind === 'shape') return metrics.filter(({ id }) => ['tanimoto', 'tversky', 'protrude'].includes(id));
  return metrics.filter((metric) => metric !== protrude && fitsKind(kind, metric.widest));
}

/** A metric with the values of its parameters. */
export interface ChosenMetric {
  readonly metric: string;
  readonly metricValues: ParameterValues;
}

export function comparisonOf({ metric, metricValues }: ChosenMetric, width: number): Comparison {
  const { id, type, term = 'absolute', formula, isUnbounded, isDirected } = findMethod('metric', metrics, metric);
  const value: Formula = (a, b, c) => formula(a, b, c, width, metricValues);
  const distance: Formula = (a, b, c) => 1 - formula(a, b, c, width, metricValues);
  return {
    id,
    type,
    term,
    isBounded: !isUnbounded,
    isSymmetric: !isDirected?.(metricValues),
    value,
    distance: type === 'distance' ? value : distance,
  };
}
