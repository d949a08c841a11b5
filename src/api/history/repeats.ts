// How each operation runs again on another space, through the same functions as the first time.

import { allRows, rowsWith } from '../../model/arrays.ts';
import { can } from '../../model/contents.ts';
import { unitIn } from '../../model/conversion.ts';
import { withRule } from '../../model/criteria.ts';
import type { Options } from '../../model/parameters.ts';
import { withFrameAccepted, type Reference } from '../../model/poses/pose-steps.ts';
import { subsetOf, type Space, type Step } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { assignSpace } from '../clustering/assigning.ts';
import { clusterSpace, clustersOf } from '../clustering/cluster-columns.ts';
import { clusterRequest } from '../clustering/clustering.ts';
import { combine } from '../comparing/combining.ts';
import { carve, overlapOf, overlapRequest, withOverlap } from '../comparing/overlap.ts';
import { derive } from '../derivations.ts';
import { computeMap, mapOf, recordedRequest, withMap } from '../operations.ts';
import { pickRequest, pickRows, withPicks } from '../picking.ts';
import { roleNamed, spaceOfRole } from '../reactions/role-space.ts';
import { cliffsAmong, requestInStep, withCliffs } from '../sar/cliffs.ts';
import { pairSeries } from '../sar/matched-pairs.ts';
import { decompose, withDecomposition } from '../sar/r-groups.ts';
import { align, withConformers } from '../shape/posing.ts';
import { rankByShape, withRanking } from '../shape/ranking.ts';
import { auditRequest } from '../splitting/audit-request.ts';
import { neighborsIn, withNeighbors } from '../splitting/auditing.ts';
import { splitRequest, splitRows, withSplit } from '../splitting/splitting.ts';
import { wholeTrust, withTrust } from '../trust.ts';
import { maskBy, rowsBy, type Rerun } from './choosing.ts';
import { criteriaIn, ruleIn } from './lineage.ts';
import { quoted } from './prose.ts';

export interface Repeat {
  /** The name of a second space that it needs. */
  readonly other?: string;
  /** `parameters` are the step's, with the names that its columns have here. */
  run(
    space: Space,
    parameters: Options,
    rerun: Rerun & { readonly other?: Space; readonly held: number },
  ): Promise<Space>;
}

/** A string is the reason why the step cannot run again. `target` is the space that the replay starts from. */
type Repeater = (step: Step, target: Space) => Repeat | string;

const nameIn = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** With the second space that the step names. */
function beside(
  name: unknown,
  run: (space: Space, other: Space, parameters: Options, rerun: Rerun) => Promise<Space>,
): Repeat {
  return {
    other: String(name),
    run: (space, parameters, { other, ...rerun }) => run(space, other ?? space, parameters, rerun),
  };
}

/** Tables are not kept, so a join holds only where the target has had it too. */
const join: Repeater = ({ parameters: { file } }, target) =>
  target.steps.some(({ parameters }) => parameters.file === file)
    ? { run: (space) => Promise.resolve(space) }
    : `It needs the file ${quoted(file)}. Open the new data, join what it needs, and apply the steps to that space.`;

export const BY_HAND = 'They were selected by hand, which does not carry over to other data.';

const subset: Repeater = (step, target) => {
  if ('file' in step.parameters) return join(step, target);
  const { by } = ruleIn(step.parameters) ?? {};
  if (by === undefined) return 'What chose them was not recorded.';
  if (by === 'hand') return BY_HAND;
  return {
    async run(space, parameters, rerun) {
      const rule = ruleIn(parameters);
      return rule && rule.by !== 'hand' ? subsetOf(space, await rowsBy(space, rule, rerun), space.name, rule) : space;
    },
  };
};

const combination: Repeater = ({ parameters: { how, by, spaces, other: name, role, distinct } }, target) => {
  if (how === 'deduplicate') return { run: (space, _, { task }) => combine(how, [space], { by }, task) };
  if (how === 'subtract' || how === 'intersect') {
    const [, second] = spaces as { name: string }[];
    return beside(second.name, (space, other, _, { task }) => combine(how, [space, other], { by }, task));
  }
  if (how === 'carve')
    return beside(name, (space, other, { how: _how, other: _other, ...options }, { task }) =>
      carve(space, other, options, task),
    );
  if (how === 'role' && can(target, 'react'))
    return { run: (space, _, { held, task }) => spaceOfRole(space, roleNamed(String(role)), { distinct }, held, task) };
  return 'This step made the space out of others. The new data takes the place of its result.';
};

const project: Repeater = (step) => ({
  async run(space, parameters, { task, note }) {
    if ('fitted' in parameters) note('Nothing was placed: all rows were mapped together, with the same settings.');
    const request = recordedRequest({ ...step, parameters });
    return withMap(space, request, await computeMap(space, request, task));
  },
});

const cluster: Repeater = ({ parameters: { assignedTo, method } }) => {
  if (assignedTo === undefined) {
    return {
      run: async (space, { scan: _scan, ...options }, { task }) =>
        (await clusterSpace(space, clusterRequest(space, options), task))(space),
    };
  }
  return beside(assignedTo, async (space, other, _, { task, note }) => {
    const table = clustersOf(other);
    if (!table || table.step.parameters.method !== method) throw new Error(`${other.name} has no such clusters now.`);
    note(`The clusters are those that ${other.name} has now.`);
    return (await assignSpace(other, table, space, task))(space);
  });
};

const pick: Repeater = ({ parameters: { owned } }) => ({
  other: nameIn(owned),
  async run(space, parameters, rerun) {
    const { owned: _owned, criteria: _criteria, isOneOfEach, ...options } = parameters;
    const criteria = criteriaIn(parameters);
    if (!criteria) rerun.note('Any filters on this pick were not recorded, so it was made among all rows.');
    const request = pickRequest(space, isOneOfEach ? { ...options, n: undefined } : options, rerun.other);
    const eligible = criteria ? rowsWith(await maskBy(space, criteria, rerun), 1) : allRows(space.size);
    const rows = await pickRows(space, request, eligible, rerun.task);
    return withPicks(space, request, rows, eligible.length, criteria ?? { filters: [], searches: [] });
  },
});

const split: Repeater = ({ parameters: { targets } }) => ({
  other: nameIn(targets),
  async run(space, { options }, { other, task, note }) {
    const request = splitRequest(space, options as Options, other);
    const made = await splitRows(space, request, task);
    made.notes.forEach(note);
    return withSplit(space, request, made);
  },
});

const compare: Repeater = ({ parameters }) => {
  if ('by' in parameters) return 'It compared with a library on disk. Run it again from the library.';
  if ('other' in parameters) {
    return beside(parameters.other, async (space, other, { other: _other, ...options }, { task }) =>
      withOverlap(space, other, await overlapOf([space, other], overlapRequest(space, options), undefined, task)),
    );
  }
  if (!('column' in parameters)) return 'The parts that it compared were not recorded.';
  return {
    async run(space, { split: name, ...options }, { task }) {
      const request = auditRequest(space, { ...options, activity: null });
      const names = { split: String(name), column: String(options.column) };
      return withNeighbors(space, names, request, await neighborsIn(space, request, task));
    },
  };
};

/** A link leaves the reference's coordinates behind. */
function against(
  { parameters }: Step,
  run: (space: Space, reference: Reference, options: Options, rerun: Rerun) => Promise<Space>,
): Repeat | string {
  const { reference: name, referenceMolblock: molblock, ...options } = parameters;
  if (typeof molblock !== 'string') return 'The pose of its reference was not kept.';
  return { run: (space, _, rerun) => run(space, { name: String(name), molblock }, options, rerun) };
}

const pose: Repeater = (step) => {
  if (!('failed' in step.parameters))
    return against(step, (space, reference, _, { task }) => align(space, reference, {}, task));
  return {
    async run(space, { failed: _failed, ...settings }, { task, note }) {
      const { space: made, failed } = await withConformers(space, settings, task);
      if (failed.length > 0) note(`No conformer could be made for ${countOf(failed.length, 'molecule')}.`);
      return made;
    },
  };
};

const convert: Repeater = (step) => ({
  run(space, parameters, { task }) {
    const { column, to, unit } = parameters;
    const [named, before] = [unitIn(String(column)), String(unit)];
    if (to === 'negative-log' && named && named !== before && column !== step.parameters.column)
      throw new Error(`It converts from ${before}, but ${quoted(column)} seems to be in ${named}.`);
    return derive(space, { operation: 'convert', parameters }, task);
  },
});

/** For a tool that took the selection, or what passed the filters. A script's call has no rule, and took every row. */
function among(
  step: Step,
  run: (space: Space, rows: Uint32Array, options: Options, rerun: Rerun) => Promise<Space>,
): Repeat | string {
  if (ruleIn(step.parameters)?.by === 'hand')
    return 'Its rows were selected by hand, which does not carry over to other data.';
  return {
    async run(space, parameters, rerun) {
      const rule = ruleIn(parameters);
      const rows = rule && rule.by !== 'hand' ? await rowsBy(space, rule, rerun) : allRows(space.size);
      return withRule(await run(space, rows, parameters, rerun), rule);
    },
  };
}

/** A common core is looked for afresh, unless the first search for it was cut short and so cannot be repeated. */
const decomposition: Repeater = (step) =>
  among(step, async (space, rows, { core, onlyMarked, isCommon, timedOut }, { task, note }) => {
    const options = { core: isCommon && !timedOut ? undefined : core, onlyMarked };
    const made = await decompose(space, rows, options, task);
    const found = made.step.parameters.core;
    if (found !== core) note(`The common core is another one here: ${String(found)}`);
    return withDecomposition(space, made);
  });

const cliffs: Repeater = (step) =>
  among(step, async (space, rows, parameters, { task }) =>
    withCliffs(space, await cliffsAmong(space, requestInStep(space, parameters), rows, task)),
  );

const pair: Repeater = (step) =>
  among(step, async (space, rows, { maxAtoms, smallestOnly }, { task }) => {
    const add = await pairSeries(space, rows, { maxAtoms, smallestOnly }, task);
    return add(space);
  });

const trust: Repeater = () => ({
  async run(space, _, { task }) {
    const map = mapOf(space);
    if (!map) throw new Error('There is no map to measure.');
    return withTrust(space, map, await wholeTrust(space, map, task));
  },
});

/** A new operation does not compile until it can be repeated, or says why not. Opening is the replay's own first step. */
export const REPEATS: Record<Exclude<Step['operation'], 'open'>, Repeater> = {
  join,
  subset,
  combine: combination,
  project,
  cluster,
  pick,
  split,
  compare,
  pose,
  convert,
  decompose: decomposition,
  cliffs,
  pair,
  trust,
  frame: () => ({
    run(space, _, { note }) {
      note('These poses too are taken as they lie, without a check that they share a frame.');
      return Promise.resolve(withFrameAccepted(space));
    },
  }),
  correct: () => 'A correction belongs to one record of the first file.',
  describe: () => ({
    run: (space, parameters, { task }) => derive(space, { operation: 'describe', parameters }, task),
  }),
  search: ({ columns }) => ({
    run: (space, parameters, { task }) => derive(space, { operation: 'search', parameters, columns }, task),
  }),
  shape: (step) =>
    against(step, async (space, reference, options, { task }) =>
      withRanking(space, reference, options, await rankByShape(space, reference, options, task)),
    ),
};
