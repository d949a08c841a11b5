import type { CommonOptions, CommonSubstructure } from '../../chem/search/common-substructure.ts';
import { messageOf } from '../../model/errors.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { WorkerCrash } from '../pool.ts';
import { computePool, RDKIT_TIMEOUT } from '../pools.ts';

export type { CommonSubstructure };

/** RDKit holds them all at once, and reads about 5,000 a second. */
const MOST_MOLECULES = 10_000;
/** Milliseconds. RDKit reports nothing, so progress is the share of the time limit that has passed. */
const TICK = 250;

export async function findCommonSubstructure(
  molecules: Molecules,
  rows: Uint32Array,
  options: CommonOptions,
  { signal, report }: Task,
): Promise<CommonSubstructure> {
  if (rows.length < 2 || rows.length > MOST_MOLECULES) {
    const range = `from 2 to ${formatCount(MOST_MOLECULES)} molecules`;
    throw new Error(`A common substructure takes ${range}, and this is ${countOf(rows.length, 'molecule')}.`);
  }
  const smiles = Array.from(rows, (row) => smilesAt(molecules, row));
  const [start, limit] = [performance.now(), 1000 * options.seconds];
  const tick = () => report({ stage: 'Time used', fraction: Math.min(1, (performance.now() - start) / limit) });
  const timer = setInterval(tick, TICK);
  try {
    const run = { signal, timeout: limit + RDKIT_TIMEOUT, priority: 'urgent' } as const;
    return await computePool.run((remote) => remote.commonSubstructure(smiles, options), run);
  } catch (error) {
    if (!(error instanceof WorkerCrash)) throw error;
    throw new Error(`RDKit found no common substructure (${messageOf(error)}). Try fewer molecules.`, { cause: error });
  } finally {
    clearInterval(timer);
  }
}
