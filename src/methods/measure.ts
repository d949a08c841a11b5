// How molecules are compared: a kind of features, and a metric that suits it.

import { can } from '../model/contents.ts';
import { KIND_NAMES, type PairMatrix } from '../model/features/own-features.ts';
import type { ComparedKind } from '../model/features/vectors.ts';
import { resolveParameters, type Options, type ParameterValues } from '../model/parameters.ts';
import { dataColumns, findOwnFeatures, type Space } from '../model/space.ts';
import { extentOf } from '../model/statistics.ts';
import { featureKindOf, featureOptions, featuresPhrase, resolveFeatures, type Features } from './features/index.ts';
import { metricOf, metricsFor, type ChosenMetric } from './metrics/index.ts';

export interface Measure {
  readonly features: Features;
  /** Absent only for a script's function without a chosen metric, since the default then depends on its values. */
  readonly metric?: string;
  readonly metricValues: ParameterValues;
}

export function defaultMetric(features: string, kind: ComparedKind): string {
  return featureKindOf(features).usualMetric ?? (kind === 'real' ? 'euclidean' : 'tanimoto');
}

/** The metrics that suit a kind of features, when they give this kind of vectors. */
export function metricsSuiting(features: string, kind: ComparedKind) {
  const { metrics } = featureKindOf(features);
  return metricsFor(kind).filter(({ id }) => metrics?.includes(id) ?? true);
}

/** The measure's metric, or the default, for its vectors. Throws if it does not suit them. */
export function metricFor({ features, metric, metricValues }: Measure, kind: ComparedKind): ChosenMetric {
  const id = metric ?? defaultMetric(features.kind, kind);
  const suitable = metricsSuiting(features.kind, kind).map((each) => each.id);
  if (suitable.includes(id)) return { metric: id, metricValues };
  const choices = suitable.map((each) => `"${each}"`).join(', ');
  throw new Error(
    `The metric "${id}" does not suit the features "${features.name ?? features.kind}"${featureKindOf(features.kind).metrics ? '' : `, which are ${KIND_NAMES[kind]}`}. Choose from ${choices}.`,
  );
}

/** Throws if the measure names another. */
export function metricOfMatrix({ features, metric }: Measure, { holds }: PairMatrix): ChosenMetric {
  if (metric === undefined || metric === holds) return { metric: holds, metricValues: {} };
  throw new Error(
    `The metric "${metric}" does not suit the features "${featuresPhrase(features)}", which are a ${holds} matrix and so have their own. Name no metric.`,
  );
}

function varies(values: Float64Array): boolean {
  const { min, max } = extentOf(values);
  return min < max;
}

/** Without structures: the first own features, or else the file's numbers. */
function defaultFeatures(space: Space): Options | undefined {
  if (can(space, 'describe')) return undefined;
  if (can(space, 'react')) return { kind: 'reaction-difference' };
  if (findOwnFeatures(space)) return { kind: 'own' };
  const numbers = dataColumns(space).filter((column) => column.kind === 'number' && varies(column.values));
  return numbers.length > 0
    ? { kind: 'columns', names: numbers.map(({ name }) => name), standardize: true }
    : { kind: 'own' };
}

/** False for a space that has no structures, no features, and no numbers that differ. */
export function isComparable(space: Space): boolean {
  return defaultFeatures(space)?.kind !== 'own' || findOwnFeatures(space) !== undefined;
}

/** False where the measure is only the default of a space that has nothing to compare by. */
export function canCompare(space: Space, { features }: Measure): boolean {
  return features.kind !== 'own' || isComparable(space);
}

/**
 * Takes the options that say how molecules are compared, and returns the others untouched. Give the space if there is
 * one: without structures it defaults to its own features, and only it knows which metrics suit those.
 */
export function takeMeasure(
  { features: declared, metric: named, ...options }: Options,
  space?: Space,
): [Measure, Options] {
  const features = resolveFeatures(declared ?? (space && defaultFeatures(space)));
  const { id, parameters = {} } = named === undefined ? {} : metricOf(named);
  const entries = Object.entries(options);
  const own = Object.fromEntries(entries.filter(([name]) => Object.hasOwn(parameters, name)));
  // Any measure that names its metric may carry Tversky's weights, so that one set of options serves a loop over metrics.
  const weights = metricOf('tversky').parameters;
  const stray = entries.find(([name, value]) => Object.hasOwn(weights, name) && value !== undefined && !id)?.[0];
  if (stray) throw new Error(`The option "${stray}" needs the metric "tversky".`);
  const rest = Object.fromEntries(entries.filter(([name]) => !Object.hasOwn({ ...parameters, ...weights }, name)));
  const measure = { features, metric: id, metricValues: resolveParameters(parameters, own) };
  return [settled(measure, space), rest];
}

/** With its metric checked or chosen, and own features named, as far as that is known before computing. */
function settled(measure: Measure, space: Space | undefined): Measure {
  const { kind, values, name } = measure.features;
  const own = space && kind === 'own' ? findOwnFeatures(space, name) : undefined;
  if (!own) {
    const vectors = featureKindOf(kind).yields(values);
    return { ...measure, ...(vectors && metricFor(measure, vectors)) };
  }
  const named = { ...measure, features: { kind, values, name: own.name } };
  return {
    ...named,
    ...(own.data.kind === 'matrix' ? metricOfMatrix(named, own.data) : metricFor(named, own.data.kind)),
  };
}

/** Own features may have been read again as another kind. They then take the metric that is usual for that. */
export function suitedMeasure(space: Space, { features, metric, metricValues }: Measure): Measure {
  const data = features.kind === 'own' ? findOwnFeatures(space, features.name)?.data : undefined;
  const suits =
    data?.kind === 'matrix' ? metric === data.holds : !data || metricsFor(data.kind).some(({ id }) => id === metric);
  return suits ? { features, metric, metricValues } : settled({ features, metricValues: {} }, space);
}

/** The inverse of `takeMeasure`, as JSON. */
export function measureOptions({ features, metric, metricValues }: Measure): Options {
  return { features: featureOptions(features), metric, ...metricValues };
}

/** Such as "Tanimoto on Morgan". */
export function measureLabel({ features, metric }: Measure): string {
  return `${metric === undefined ? 'Default' : metricOf(metric).label} on ${featuresPhrase(features)}`;
}

/** Tanimoto on Morgan fingerprints, or what reactions and entries have instead. */
export function defaultMeasure(space?: Space): Measure {
  return takeMeasure({}, space)[0];
}
