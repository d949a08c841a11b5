// Choosing the number of clusters by silhouette.

import type { Task } from '../../model/task.ts';
import type { Scan } from './clustering.ts';

/** Every k up to 8 is tried, and from there each is about a third more than the last. */
const GROWTH = 1.3;
/** A smaller difference between silhouettes is rounding error. */
const ROUNDING = 1e-9;

/** The least k with the highest silhouette. It is 1 if no division is better than none, as among copies. */
export function bestOf({ points }: Scan): number {
  const undivided = { k: 1, silhouette: 0 };
  return points.reduce((best, point) => (point.silhouette > best.silhouette + ROUNDING ? point : best), undivided).k;
}

/** Climbs from 2 to `most` in growing steps, and then halves the gaps on both sides of the best until none is left. */
export async function scanUpTo(
  most: number,
  silhouetteAt: (k: number) => Promise<number>,
  task: Task,
): Promise<Scan['points']> {
  let wanted: number[] = [];
  for (let k = 2; k < most; k = Math.max(k + 1, Math.floor(k * GROWTH))) wanted.push(k);
  if (most >= 2) wanted.push(most);
  const expected = wanted.length + Math.log2(most);
  const points: Scan['points'][number][] = [];
  while (wanted.length > 0) {
    for (const k of wanted) {
      task.report({ stage: 'Trying numbers of clusters', fraction: Math.min(1, points.length / expected) });
      points.push({ k, silhouette: await silhouetteAt(k) });
    }
    const tried = points.sort((a, b) => a.k - b.k).map(({ k }) => k);
    const best = bestOf({ points });
    const beside = tried.filter((_, i) => tried[i - 1] === best || tried[i + 1] === best);
    wanted = beside.map((k) => (k + best) >> 1).filter((k) => !tried.includes(k));
  }
  return points;
}
