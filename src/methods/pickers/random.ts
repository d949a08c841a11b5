import { seed } from '../../model/parameters.ts';
import { shuffled } from '../../model/random.ts';
import type { Picker } from './picker.ts';

const parameters = { seed };

export const random: Picker<typeof parameters> = {
  id: 'random',
  label: 'Random',
  help: 'Every molecule has the same chance, so the picks mirror the space, crowds and all.',
  citation: 'Fisher and Yates, Statistical Tables for Biological, Agricultural and Medical Research, 1938',
  parameters,
  run: ({ candidates, count }, values) => Promise.resolve(shuffled(candidates, values.seed).slice(0, count)),
};
