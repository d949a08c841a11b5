import { seed } from '../../model/parameters.ts';
import { seededRandom } from '../../model/random.ts';
import { breathe } from '../../model/task.ts';
import type { Picker } from './picker.ts';

const parameters = { seed };

export const maxmin: Picker<typeof parameters> = {
  id: 'maxmin',
  label: 'Diverse (MaxMin)',
  help: 'Each pick is the molecule that is farthest from all picks so far. It favours outliers.',
  citation: 'Ashton and others, Quant. Struct.-Act. Relat. 2002, 21, 598',
  parameters,
  needs: ['geometry'],
  async run(inputs, values, task) {
    const { candidates, held, count = 0 } = inputs;
    const geometry = await inputs.geometry();
    const nearest = new Float64Array(candidates.length).fill(Infinity);
    if (held.length > 0) nearest.set((await geometry.nearest(candidates, held, 1, task)).distances);
    const picks = new Uint32Array(count);
    let next = Math.floor(seededRandom(values.seed)() * candidates.length);
    for (let done = 0; done < count; done++) {
      await breathe(task.signal);
      if (done > 0 || held.length > 0) next = nearest.indexOf(nearest.reduce((a, b) => Math.max(a, b)));
      const distanceTo = geometry.distanceFrom((picks[done] = candidates[next]));
      candidates.forEach((row, i) => (nearest[i] = Math.min(nearest[i], distanceTo(row))));
      nearest[next] = -1;
    }
    return picks;
  },
};
