// The scaffolds that some molecules share, and the fragments that set them apart from others.

import type { Wanted } from '../../methods/explaining/mining.ts';
import { chanceOfAtLeast } from '../../methods/explaining/statistics.ts';
import type { Chemistry, FragmentContrast } from '../../model/maps/explanation.ts';
import type { Molecules } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import type { Sides } from './columns.ts';
import { askWorker, drawnByLot, hitsAmong, smilesOfSamples } from './counting.ts';
import type { Proposal } from './proposals.ts';

const WANTED: Wanted = { most: 4, templates: 16, leastShare: 0.1, leastWeight: 7, leastEnrichment: 2 };
const MOST_SCAFFOLDS = 3;
const LEAST_SCAFFOLD_SHARE = 0.01;
/** Molecules. */
const SAMPLES = { inside: 120, outside: 300 };
/** It is strict, since a fragment is the best of some thousand that were tried. */
const MOST_CHANCE = 1e-4;

function isEnriched({ inside, outside }: FragmentContrast): boolean {
  const chance = chanceOfAtLeast(inside.count, inside.of, inside.count + outside.count, inside.of + outside.of);
  return inside.count * outside.of >= WANTED.leastEnrichment * outside.count * inside.of && chance <= MOST_CHANCE;
}

/** Yields estimates from samples, then the exact counts inside, and last the exact counts on both sides. */
export async function* contrastChemistry(molecules: Molecules, sides: Sides, task: Task): AsyncGenerator<Chemistry> {
  const { signal } = task;
  const samples = smilesOfSamples(
    molecules,
    drawnByLot(sides.inside, SAMPLES.inside),
    drawnByLot(sides.outside, SAMPLES.outside),
  );
  const estimated = ({ fragment, ...shares }: Proposal): FragmentContrast => {
    const [inside, outside] = (['inside', 'outside'] as const).map((side) => {
      const of = sides[side].length;
      return { count: Math.round(shares[side] * of), of, isEstimate: true };
    });
    return { ...fragment, inside, outside };
  };
  task.report({ stage: 'Looking for fragments', fraction: 0 });
  // The user is waiting for these two, so they do not queue behind labels, the index or a long job.
  const [fragments, scaffolds] = await Promise.all([
    askWorker((remote) => remote.proposeFragments(samples, WANTED), signal, 'urgent'),
    askWorker((remote) => remote.proposeScaffolds(samples, MOST_SCAFFOLDS), signal, 'urgent'),
  ]);
  let all = [...scaffolds, ...fragments].map(estimated);
  const sorted = (): Chemistry => ({
    scaffolds: all
      .slice(0, scaffolds.length)
      .filter(({ inside }) => inside.count >= Math.max(2, LEAST_SCAFFOLD_SHARE * inside.of))
      .sort((a, b) => b.inside.count - a.inside.count),
    fragments: all.slice(scaffolds.length).filter(isEnriched),
  });
  yield sorted();
  for (const side of ['inside', 'outside'] as const) {
    if (all.length === 0) return;
    const stage = side === 'inside' ? 'Counting in the selection' : 'Counting in the rest';
    const report: Task['report'] = ({ fraction }) => task.report({ stage, fraction });
    report({ stage, fraction: 0 });
    const hits = await hitsAmong(molecules, sides[side], all, { signal, report });
    all = all.map((each, i) => ({ ...each, [side]: { count: hits[i].length, of: sides[side].length } }));
    yield sorted();
  }
}
