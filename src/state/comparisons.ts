import { carved, overlapOf, withOverlap, type Overlap, type OverlapRequest } from '../api/comparing/overlap.ts';
import { columnProperties, descriptorProperties, type Property } from '../api/comparing/properties.ts';
import { summariesOf, type Summary } from '../api/comparing/summary.ts';
import { featuresFault, featuresKey, type Measure } from '../api/operations.ts';
import type { Control } from '../api/page.ts';
import { seed } from '../model/parameters.ts';
import { workspaceOf } from '../model/sheet.ts';
import type { Space, Step } from '../model/space.ts';
import { runJob } from './jobs.ts';
import { requestOf } from './maps.ts';
import { listSelectionOf } from './selection.ts';
import { list } from './spaces.ts';
import { runTool } from './tools.ts';

export { DESCRIBED } from '../api/comparing/properties.ts';
export type { Overlap, Property, Summary };

/** It differs whenever any distance among the spaces' molecules may. */
export function inputsKey(spaces: readonly Space[], { features, metric, metricValues }: Measure): string {
  const keys = spaces.map((space) => [space.id, featuresFault(space, features) ?? featuresKey(space, features)]);
  return JSON.stringify([keys, metric, metricValues]);
}

export interface Found extends Overlap {
  readonly key: string;
  readonly ids: readonly number[];
}

/** By the step that wrote its columns, so that it comes and goes with undo. It is not stored, as it is of two spaces. */
const found = new WeakMap<Step, Found>();

/** The latest overlap that was found for this very space. Its `key` says whether its inputs still hold. */
export function lastOverlap({ id, steps }: Space): Found | undefined {
  return steps.map((step) => found.get(step)).findLast((overlap) => overlap?.ids[0] === id);
}

/** What is found becomes columns of the first space, and its covered molecules become the selection. */
export async function findOverlap(space: Space, other: Space, request: OverlapRequest): Promise<void> {
  const key = inputsKey([space, other], request.measure);
  const last = lastOverlap(space);
  await runTool(space, 'find the overlap', async (task) => {
    const overlap = await overlapOf([space, other], request, last?.key === key ? last : undefined, task);
    return (now) => {
      const wider = withOverlap(now.space, other, overlap);
      found.set(wider.steps[wider.steps.length - 1], { ...overlap, key, ids: [space.id, other.id] });
      return { space: wider, selection: overlap.sides[0].covered };
    };
  });
  listSelectionOf(space);
}

/** Lists what is left of one of the two spaces, which themselves stay as they are. */
export function carveSide(spaces: readonly Space[], overlap: Overlap, side: number): void {
  const rest = carved(spaces[side], spaces[1 - side], overlap, overlap.sides[side].covered);
  list(workspaceOf(rest), { label: `carve ${spaces[side].name}`, request: requestOf(spaces[side]) });
}

const jobFor = (spaces: readonly Space[]) => ({ label: spaces.map(({ name }) => name).join(' and ') });

export function summarize(
  spaces: readonly Space[],
  measure: Measure,
  onPart: (summaries: readonly Partial<Summary>[]) => void,
  control: Control,
): Promise<Summary[]> {
  const request = { measure, seed: seed.default, exact: false };
  return runJob(jobFor(spaces), (task) => summariesOf(spaces, request, task, onPart), control);
}

export function findProperties(spaces: readonly Space[], of: 'descriptors' | 'columns', control: Control) {
  const find = of === 'descriptors' ? descriptorProperties : columnProperties;
  return runJob(jobFor(spaces), (task) => find(spaces, task), control);
}
