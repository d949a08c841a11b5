import { findMethod } from '../../model/parameters.ts';
import { bestOfCluster } from './best-of-cluster.ts';
import { greedy } from './greedy.ts';
import { maxmin } from './maxmin.ts';
import type { Picker } from './picker.ts';
import { random } from './random.ts';

/** The first is the default. */
export const pickers: readonly Picker[] = [maxmin, greedy, bestOfCluster, random];

export function pickerOf(id: unknown = pickers[0].id): Picker {
  return findMethod('picking method', pickers, id);
}
