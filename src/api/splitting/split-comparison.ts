// Several splits of one space, each with its audit.

import { Cache } from '../../engine/cache.ts';
import { rolesOf } from '../../methods/auditing/partition.ts';
import { splitterOf, splitters } from '../../methods/splitters/index.ts';
import type { Splitter } from '../../methods/splitters/splitter.ts';
import { can } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { identityOf } from '../../model/identity.ts';
import { refuseUnknownOptions, type Options } from '../../model/parameters.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Split } from '../../model/split.ts';
import type { Task } from '../../model/task.ts';
import { splitColumns, takeYardstick, trialIn, type AuditRequest, type Yardstick } from './audit-request.ts';
import { auditOf, evidenceKey, findingsOf, type Findings } from './auditing.ts';
import { splitRequest, splitRows, type SplitRequest } from './splitting.ts';

/** A method to run, or the name of a column that holds a split already. */
export type Candidate = SplitRequest | string;

export type Outcome =
  | { readonly split?: Split; readonly request: AuditRequest; readonly findings: Findings; readonly fault?: undefined }
  | { readonly fault: string };

/** What a splitter may need, from the quickest to have to the slowest. */
const NEEDS = ['fractions', 'structures', 'times', 'clusters', 'similarity'];
const SHARED_OPTIONS = ['fractions', 'names', 'stratify', 'seed', 'target', 'unseen'];

const slownessOf = ({ needs }: Splitter) => Math.max(...needs.map((need) => NEEDS.indexOf(need)));

/** The quick ones first. Folds are not among them, since they cannot have the same sizes. */
export function comparedMethods(space: Space, hasTimes = space.columns.some(({ kind }) => kind === 'date')): string[] {
  const lacks = (need: string) => (need === 'times' && !hasTimes) || (need === 'structures' && !can(space, 'describe'));
  return splitters
    .filter(({ needs }) => needs.includes('fractions') && !needs.some(lacks))
    .sort((a, b) => slownessOf(a) - slownessOf(b))
    .map(({ id }) => id);
}

export function candidateLabel(candidate: Candidate): string {
  return typeof candidate === 'string' ? `Column “${candidate}”` : splitterOf(candidate.method).label;
}

/** So that another activity, or a second look, runs no method again. */
const splits = new Cache<Split>(8);

function keptSplit(space: Space, request: SplitRequest, task: Task): Promise<Split> {
  const { measure, targets, ...plain } = request;
  const columns = [plain.weights, plain.stratify, plain.clusters, plain.column, plain.target];
  // A clustering's options may name more columns, or hold a function, so they too count by identity.
  const objects = [targets, plain.clustering].map((each) => each && identityOf(each));
  const key = [plain, evidenceKey(space, measure, ...columns), objects];
  return splits.get(space.molecules, key, () => splitRows(space, request, task));
}

async function outcomeOf(space: Space, candidate: Candidate, yardstick: Yardstick, task: Task): Promise<Outcome> {
  if (typeof candidate === 'string') {
    const request = { ...yardstick, ...trialIn(space, candidate) };
    return { request, findings: await findingsOf(space, request, task) };
  }
  const split = await keptSplit(space, candidate, task);
  if (split.shares.filter((share) => share > 0).length < 2)
    throw new Error(['It left nothing to test.', ...split.notes].join(' '));
  const folds = !splitterOf(candidate.method).needs.includes('fractions') || undefined;
  const request = { ...yardstick, partition: split, roles: rolesOf(split, { folds }) };
  return { split, request, findings: await findingsOf(space, request, task) };
}

/** In turn. One that fails does not stop the others. */
export async function* outcomesOf(
  space: Space,
  candidates: readonly Candidate[],
  yardstick: Yardstick,
  task: Task,
): AsyncGenerator<Outcome> {
  for (const candidate of candidates) {
    const report: Task['report'] = ({ stage, fraction }) =>
      task.report({ stage: `${candidateLabel(candidate)}: ${stage}`, fraction });
    yield await outcomeOf(space, candidate, yardstick, { signal: task.signal, report }).catch((error: unknown) => {
      task.signal.throwIfAborted();
      return { fault: messageOf(error) };
    });
  }
}

/** A script's call. */
export async function compareSplits(space: Space, given: Options, targets: Space | undefined, task: Task) {
  const [yardstick, options] = takeYardstick(space, given);
  refuseUnknownOptions(options, ['methods', 'columns', ...SHARED_OPTIONS]);
  const { methods = comparedMethods(space), columns = splitColumns(space), activity: _, log: _log, ...common } = given;
  if (!Array.isArray(methods) || !Array.isArray(columns))
    throw new Error('The options "methods" and "columns" must be arrays.');
  const requests = methods.map((method: unknown) => {
    const own: Options = typeof method === 'object' ? { ...method } : { method };
    const unsized = !splitterOf(own.method).needs.includes('fractions') && { fractions: undefined, names: undefined };
    return splitRequest(space, { ...common, ...unsized, ...own }, targets);
  });
  const candidates = [...requests, ...columns.map((name) => columnOf(space, String(name)).name)];

  const outcomes: Outcome[] = [];
  for await (const outcome of outcomesOf(space, candidates, yardstick, task)) outcomes.push(outcome);
  return outcomes.map((outcome, i) => {
    const candidate = candidates[i];
    const source = typeof candidate === 'string' ? { column: candidate } : { method: candidate.method };
    if (outcome.fault !== undefined) return { ...source, error: outcome.fault };
    const { split, request, findings } = outcome;
    const [parts, notes] = [request.partition.parts.slice(), [...(split?.notes ?? [])]];
    return { ...source, parts, notes, ...auditOf(request, findings) };
  });
}
