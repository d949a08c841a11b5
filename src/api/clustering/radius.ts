// Trying out radii for Butina's clustering and sphere exclusion.

import { Cache } from '../../engine/cache.ts';
import { clusterInputs } from '../../engine/cluster-inputs.ts';
import { geometryOf } from '../../engine/geometry.ts';
import type { Score } from '../../engine/tool-inputs.ts';
import { featuresKey } from '../../engine/vectors/index.ts';
import { butina } from '../../methods/clusterings/butina.ts';
import type { ClusterInputs } from '../../methods/clusterings/clustering.ts';
import { surveyOf, type RadiusSurvey } from '../../methods/clusterings/radius-survey.ts';
import { sphereExclusion } from '../../methods/clusterings/sphere-exclusion.ts';
import { DEFAULT_FEATURES } from '../../methods/features/index.ts';
import type { Measure } from '../../methods/measure.ts';
import { allRows } from '../../model/arrays.ts';
import { identityOf } from '../../model/identity.ts';
import { sampleOf, seededRandom } from '../../model/random.ts';
import { columnOf, subsetOf, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';

export type { Score };

const METHODS = { butina, 'sphere-exclusion': sphereExclusion };
export type RadiusMethod = keyof typeof METHODS;

/** With more molecules, too few neighbours of each could be kept. */
export const MOST_SURVEYED = 120_000;
/** Molecules: the most that are surveyed unasked, and the sample of a larger space. */
const LIMITS = { loaded: { most: MOST_SURVEYED, sample: 50_000 }, computed: { most: 6000, sample: 5000 } };

export interface Survey extends RadiusSurvey {
  /** The space itself, or a random sample of it. The examples' rows are rows of this. */
  readonly subject: Space;
  /** The subject's rows in the space, if it is a sample. */
  readonly sample?: Uint32Array;
}

export interface RadiusCounts {
  readonly radius: number;
  readonly clusters: number;
  readonly singletons: number;
}

const surveys = new Cache<Survey>(1);
const rankedInputs = new Cache<ClusterInputs>(1);
const answers = new Cache<RadiusCounts>(200);

/** Features other than the loaded ones must be computed first, so fewer molecules are quick with those. */
export async function survey(space: Space, measure: Measure, isWhole: boolean, task: Task): Promise<Survey> {
  const limits =
    JSON.stringify(measure.features) === JSON.stringify(DEFAULT_FEATURES) ? LIMITS.loaded : LIMITS.computed;
  const isSampled = space.size > (isWhole ? MOST_SURVEYED : limits.most);
  return surveys.get(space.molecules, [featuresKey(space, measure.features), measure, isSampled], async () => {
    const sample = isSampled ? sampleOf(allRows(space.size), limits.sample, seededRandom(1)) : undefined;
    const subject = sample ? subsetOf(space, sample, space.name) : space;
    return { ...(await surveyOf(await geometryOf([subject], measure, task), task)), subject, sample };
  });
}

/** By running the method itself, so these are the numbers that clustering the survey's subject would give. */
export async function countsAt(
  space: Space,
  found: Survey,
  { method, measure, score, radius }: { method: RadiusMethod; measure: Measure; score?: Score; radius: number },
  task: Task,
): Promise<RadiusCounts> {
  const scoring = score && [identityOf(columnOf(space, score.column)), score.best];
  return answers.get(space.molecules, [identityOf(found), method, scoring, radius], async () => {
    // The space may have gained the score's column since it was surveyed.
    const inputs = await rankedInputs.get(space.molecules, [identityOf(found), scoring], () =>
      clusterInputs(
        found.sample ? subsetOf(space, found.sample, space.name) : space,
        { measure, score, cut: {} },
        task,
      ),
    );
    const geometry = async () => found.geometry;
    const { labels, centers } = await METHODS[method].run(
      { ...inputs, geometry, remember: (_key, compute) => compute() },
      { radius },
      task,
    );
    const sizes = new Uint32Array(centers.length);
    for (const label of labels) sizes[label]++;
    return { radius, clusters: centers.length, singletons: sizes.filter((size) => size === 1).length };
  });
}
