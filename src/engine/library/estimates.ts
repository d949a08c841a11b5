// Representatives and averages for a library without a model, from a few members of each cluster.

import { allRows, batchesOf } from '../../model/arrays.ts';
import type { ClusterTable } from '../../model/library/library.ts';
import { AVERAGED, unpackProfile } from '../../model/library/profiles.ts';
import type { Task } from '../../model/task.ts';
import { packTexts } from '../../model/texts.ts';
import { pipeline } from '../pipeline.ts';
import { computePool, runRdkit } from '../pools.ts';
import type { Sampled } from './indexing.ts';

/** Clusters in one request to RDKit. */
const BATCH = 16;

/** The numbers of `AVERAGED` and then the MQN counts, or nothing where RDKit rejects the molecule. */
async function profilesOf(smiles: string[], signal: AbortSignal): Promise<(number[] | undefined)[]> {
  const outcomes = await runRdkit(computePool, smiles, (remote, some) => remote.profile(some, 'smiles', 'mqn'), signal);
  return outcomes.map((outcome) => ('value' in outcome ? unpackProfile(outcome.value.profile) : undefined));
}

/** The sums, and the member whose MQN counts are nearest their mean. That is the first if RDKit rejects all. */
function summarize(profiles: readonly (number[] | undefined)[]) {
  const valid = profiles.filter((profile) => profile !== undefined);
  const sums = (valid[0] ?? []).map((_, at) => valid.reduce((sum, profile) => sum + profile[at], 0));
  const offsetOf = (profile: number[]) =>
    Math.hypot(...profile.map((value, at) => value * valid.length - sums[at]).slice(AVERAGED.length));
  const offsets = profiles.map((profile) => (profile ? offsetOf(profile) : Infinity));
  return { sums: sums.slice(0, AVERAGED.length), measured: valid.length, best: offsets.indexOf(Math.min(...offsets)) };
}

export async function estimateClusters(
  { ids, counts, samples }: Sampled,
  { signal, report }: Task,
): Promise<ClusterTable> {
  async function summarizeAll(places: Uint32Array) {
    const members = Array.from(places, (place) => samples[place]);
    const profiles = await profilesOf(
      members.flat().map(({ smiles }) => smiles),
      signal,
    );
    return members.map(({ length }) => summarize(profiles.splice(0, length)));
  }
  const summaries: ReturnType<typeof summarize>[] = [];
  for await (const some of pipeline(batchesOf(allRows(ids.length), BATCH), 4 * computePool.size, summarizeAll)) {
    report({ stage: 'Choosing representatives', fraction: summaries.push(...some) / ids.length });
  }
  const chosen = summaries.map(({ best }, place) => samples[place][best]);
  return {
    ids,
    counts,
    representatives: {
      smiles: packTexts(chosen.map(({ smiles }) => smiles)),
      ids: packTexts(chosen.map(({ id }) => id)),
      distances: ids.map(() => NaN),
    },
    sums: AVERAGED.map(({ name, scale }, at) => ({
      name,
      values: Float64Array.from(summaries, ({ sums }) => (sums[at] ?? 0) / scale),
    })),
    measured: Float64Array.from(summaries, ({ measured }) => measured),
  };
}
