import { countsAt, survey, type RadiusCounts, type Survey } from '../api/clustering/radius.ts';
import type { Measure } from '../api/operations.ts';
import type { Space } from '../model/space.ts';
import { runJob } from './jobs.ts';

export {
  MOST_SURVEYED,
  type RadiusCounts,
  type RadiusMethod,
  type Score,
  type Survey,
} from '../api/clustering/radius.ts';

export function findSurvey(space: Space, measure: Measure, isWhole: boolean, signal: AbortSignal): Promise<Survey> {
  return runJob({ label: space.name }, (task) => survey(space, measure, isWhole, task), { signal });
}

export function findCounts(
  space: Space,
  found: Survey,
  request: Parameters<typeof countsAt>[2],
  signal: AbortSignal,
): Promise<RadiusCounts> {
  return runJob({ label: space.name }, (task) => countsAt(space, found, request, task), { signal });
}
