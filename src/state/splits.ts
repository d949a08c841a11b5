import type { Control } from '../api/page.ts';
import type { AuditRequest, Yardstick } from '../api/splitting/audit-request.ts';
import { withNeighbors, type Neighbors, type SplitName } from '../api/splitting/auditing.ts';
import { outcomesOf, type Candidate, type Outcome } from '../api/splitting/split-comparison.ts';
import { splitRows, withSplit, type SplitRequest } from '../api/splitting/splitting.ts';
import type { Space } from '../model/space.ts';
import type { Split } from '../model/split.ts';
import type { Task } from '../model/task.ts';
import { runJob } from './jobs.ts';
import { runTool, showing } from './tools.ts';

export { splitColumns, trialIn, usualActivity } from '../api/splitting/audit-request.ts';
export { evidenceKey, leaksIn, neighborsIn, predictionIn } from '../api/splitting/auditing.ts';
export { candidateLabel, comparedMethods } from '../api/splitting/split-comparison.ts';
export { splitOf, splitRequest, type StoredSplit } from '../api/splitting/splitting.ts';
export type { AuditRequest, Candidate, Neighbors, Outcome, SplitName, SplitRequest, Yardstick };

/** Runs the method, unless its result is given, and colours the map by the parts. */
export function split(space: Space, request: SplitRequest, made?: Split): Promise<void> {
  return runTool(space, 'split', async (task) => {
    const result = made ?? (await splitRows(space, request, task));
    return showing((now) => withSplit(now, request, result));
  });
}

export function addNeighbors(
  space: Space,
  name: SplitName,
  request: AuditRequest,
  neighbors: Neighbors,
): Promise<void> {
  return runTool(space, 'add the similarity to training', async () =>
    showing((now) => withNeighbors(now, name, request, neighbors)),
  );
}

/** Runs one part of an audit as a job. */
export function examine<T>(
  space: Space,
  request: AuditRequest,
  find: (space: Space, request: AuditRequest, task: Task) => Promise<T>,
  control: Control,
): Promise<T> {
  return runJob({ label: space.name }, (task) => find(space, request, task), control);
}

export function compareSplits(
  space: Space,
  { candidates, yardstick }: { candidates: readonly Candidate[]; yardstick: Yardstick },
  onOutcomes: (outcomes: readonly Outcome[]) => void,
  control: Control,
): Promise<void> {
  async function work(task: Task) {
    const outcomes: Outcome[] = [];
    for await (const outcome of outcomesOf(space, candidates, yardstick, task)) {
      task.signal.throwIfAborted();
      outcomes.push(outcome);
      onOutcomes([...outcomes]);
    }
  }
  return runJob({ label: space.name }, work, control);
}
