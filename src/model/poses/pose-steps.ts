// What ranking by shape, aligning and generating conformers leave in a space's steps.

import { lastOwnStep, recorded, type Space } from '../space.ts';
import { indexOfText } from '../texts.ts';
import type { Pose } from './poses.ts';

/** The pose that others are compared with. A step keeps it whole, since its file or space may be gone by the next visit. */
export interface Reference {
  readonly name: string;
  readonly molblock: string;
}

/** Ends the name of a column of scores once the poses have moved, also in the step that wrote it. */
export const EARLIER = ' (earlier pose)';

/** A molecule for which no conformer could be made. */
export interface Failure {
  readonly id: string;
  readonly reason: string;
}

/** A pose with its bonds, to be drawn. Atoms count from 0. */
export interface Sticks extends Pose {
  readonly bonds: readonly { readonly from: number; readonly to: number; readonly type: number }[];
}

/** The reference of the latest ranking or alignment of these very molecules. */
export function lastReference(space: Space): Reference | undefined {
  const step = lastOwnStep(space, 'shape') ?? lastOwnStep(space, 'pose');
  const { reference: name, referenceMolblock: molblock } = step?.parameters ?? {};
  return typeof name === 'string' && typeof molblock === 'string' ? { name, molblock } : undefined;
}

export function referenceParameters({ name, molblock }: Reference) {
  return { reference: name, referenceMolblock: molblock };
}

/** In the column that generating conformers adds, for a molecule that had 3D coordinates. */
export const AS_GIVEN = 'as given';

/** Of the latest generation of conformers behind a space. Absent if there was none. */
export function failuresOf({ steps }: Space): readonly Failure[] | undefined {
  const step = steps.findLast(({ operation, parameters }) => operation === 'pose' && Array.isArray(parameters.failed));
  return step?.parameters.failed as Failure[] | undefined;
}

/** Whether it holds generated conformers that were never aligned. Among few, or among docked poses, geometry cannot tell. */
export function hasLooseConformers({ steps, columns }: Space): boolean {
  const name = steps.findLast(({ operation }) => operation === 'pose')?.columns?.[0];
  const origins = columns.find((column) => column.name === name);
  if (origins?.kind !== 'text') return false;
  const given = indexOfText(origins.labels, AS_GIVEN);
  return origins.codes.some((code) => code >= 0 && code !== given);
}

/** The user's word that poses which look scattered are meant so, as after blind docking. */
export function withFrameAccepted(space: Space): Space {
  const step = { operation: 'frame', summary: 'Accepted the poses as they lie', parameters: {} } as const;
  return { ...space, steps: [...space.steps, recorded(step)] };
}

/** Whether its poses were accepted as they lie, or aligned to one reference. On a round one they may still point all ways. */
export function isFrameSettled({ steps }: Space): boolean {
  const step = steps.findLast(({ operation }) => ['frame', 'pose', 'combine', 'correct', 'open'].includes(operation));
  return step?.operation === 'frame' || (step?.operation === 'pose' && 'referenceMolblock' in step.parameters);
}
