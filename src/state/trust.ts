import type { SpaceMap } from '../api/operations.ts';
import { quickTrust, trueNeighbors, wholeTrust, withTrust, type Trust, type WholeTrust } from '../api/trust.ts';
import type { Space } from '../model/space.ts';
import { giveWay, type Task } from '../model/task.ts';
import { runJob } from './jobs.ts';
import { currentMap, idle } from './picture.ts';
import { runTool, showing } from './tools.ts';

export type { SpaceMap, Trust };

/** By the map's x values. */
const known = new WeakMap<Float64Array, Trust>();

/** Milliseconds that a new map is left alone, so that a quick next action comes first. */
const PAUSE = 250;

const unseen = (signal: AbortSignal): Task => ({ signal, report: () => {} });

export function knownTrust(map: SpaceMap): Trust | undefined {
  return known.get(map.x);
}

/** It waits for the user's jobs and is none itself, so nothing waits for it. */
export async function awaitTrust(space: Space, map: SpaceMap, signal: AbortSignal): Promise<void> {
  if (known.has(map.x)) return;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  await idle();
  signal.throwIfAborted();
  const trust = await quickTrust(space, map, unseen(giveWay(signal)));
  if (trust && !known.has(map.x)) known.set(map.x, trust);
}

async function trustOfAll(space: Space, map: SpaceMap, task: Task): Promise<WholeTrust> {
  const held = knownTrust(map);
  const trust = held && 'values' in held ? held : await wholeTrust(space, map, task);
  known.set(map.x, trust);
  return trust;
}

export function measureTrust(space: Space, map: SpaceMap): Promise<WholeTrust> {
  return runJob({ label: space.name, space, kind: 'trust' }, (task) => trustOfAll(space, map, task));
}

export function colorByTrust(space: Space, map: SpaceMap): Promise<void> {
  return runTool(space, 'colour by trust', async (task) => {
    const trust = await trustOfAll(space, map, task);
    const show = showing((now) => withTrust(now, map, trust));
    return (sheet) => (currentMap(sheet.space)?.x === map.x ? show(sheet) : {});
  });
}

export function neighborsToDraw(space: Space, map: SpaceMap, row: number, signal: AbortSignal): Promise<number[]> {
  return trueNeighbors(space, map, row, unseen(signal));
}
