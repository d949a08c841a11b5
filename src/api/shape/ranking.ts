// Ranking by shape against one reference.

import { shapeValues } from '../../engine/shape/pairs.ts';
import { fitPoses } from '../../engine/shape/poses.ts';
import { sticksOf } from '../../engine/shape/posing.ts';
import { shapeSettings } from '../../methods/features/shape.ts';
import { rankings } from '../../methods/shape/settings.ts';
import { findMethod, resolveParameters, type Options } from '../../model/parameters.ts';
import { referenceParameters, type Reference } from '../../model/poses/pose-steps.ts';
import { UnfitPoses } from '../../model/poses/unfit-poses.ts';
import { lastOwnStep, withResult, type Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { rowOfReference } from './references.ts';

/** The share of the poses that a reference in their frame touches, even if it fills only one end of a pocket. */
const LEAST_TOUCHING = 0.1;

function requestOf({ metric = 'tanimoto', ...options }: Options) {
  const ranking = findMethod('shape metric', rankings, metric);
  const share = (ofMetric: boolean) =>
    Object.fromEntries(
      Object.entries(options).filter(([name]) => Object.hasOwn(ranking.parameters, name) === ofMetric),
    );
  return { ranking, metricValues: resolveParameters(ranking.parameters, share(true)), ...shapeSettings(share(false)) };
}

/** RDKit's value for each row, with the reference as the first of the pair. */
export async function rankByShape(space: Space, reference: Reference, options: Options, task: Task) {
  const { ranking, metricValues, anyFrame, ...encoding } = requestOf(options);
  const poses = await fitPoses([space], anyFrame, task);
  const pose = sticksOf(reference.molblock);
  const values = await shapeValues(pose, poses, encoding, { metric: ranking.id, metricValues }, task);
  const touching = values.filter((value) => value !== (ranking.isHighBest ? 0 : 1)).length;
  const isOwn = async () => touching > 0 && (await rowOfReference(space, reference)) !== undefined;
  if (anyFrame || touching >= LEAST_TOUCHING * space.size || (await isOwn())) return values;
  throw new UnfitPoses(
    `The reference ${reference.name} lies away from the poses, so they are not in one frame. Align them to it first, or turn on "Any frame" (anyFrame).`,
    'frame',
    new Uint32Array(0),
  );
}

/** Each metric and reference has a column of its own. */
export function withRanking(space: Space, reference: Reference, options: Options, values: Float64Array): Space {
  const { ranking, metricValues, ...settings } = requestOf(options);
  const summary = `Ranked by shape ${ranking.label} against ${reference.name}`;
  const parameters = { metric: ranking.id, ...metricValues, ...settings, ...referenceParameters(reference) };
  const name = `Shape ${ranking.label} to ${reference.name}`;
  return withResult(space, { operation: 'shape', summary, parameters }, [{ kind: 'number', name, values }]);
}

/** The column of the latest ranking of these very poses, as the order that puts the best first. */
export function lastRanking(space: Space): { column: string; descending: boolean } | undefined {
  const { parameters, columns } = lastOwnStep(space, 'shape') ?? {};
  const ranking = rankings.find(({ id }) => id === parameters?.metric);
  return ranking && columns && { column: columns[0], descending: ranking.isHighBest };
}
