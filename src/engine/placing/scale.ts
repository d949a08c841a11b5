import { resolveFeatures, type Features } from '../../methods/features/index.ts';
import type { NumberColumn } from '../../model/column.ts';
import type { Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { tablesOf } from '../vectors/joint.ts';
import { fillerOf, standardizerOf } from '../vectors/numeric.ts';

/**
 * Stand-ins whose features are on the scale of the first space alone, as its map's were. Compared as they are, the
 * spaces would share their means and deviations, and the newcomers would bend the measure.
 */
export async function onScaleOfFirst(
  spaces: readonly Space[],
  features: Features,
  task: Task,
): Promise<{ spaces: readonly Space[]; features: Features }> {
  const areColumns = features.kind === 'columns';
  if (!areColumns && features.kind !== 'descriptors') return { spaces, features };
  const tables = await tablesOf(spaces, features, task);
  const converterOf = areColumns && features.values.standardize !== true ? fillerOf : standardizerOf;
  const scaled: Space[] = [];
  for (const [i, space] of spaces.entries()) {
    const columns: NumberColumn[] = [];
    for (const [position, { name, values }] of tables[i].entries()) {
      await breathe(task.signal);
      columns.push({ kind: 'number', name, values: values.map(converterOf(tables[0][position].values)) });
    }
    // The ids give up their name, which a descriptor may share.
    scaled.push({ ...space, ids: { ...space.ids, name: '' }, columns });
  }
  const names = tables[0].map(({ name }) => name);
  return { spaces: scaled, features: resolveFeatures({ kind: 'columns', names, standardize: false }) };
}
