import type { Nearest } from '../../kernels/quantizing/center-tree.ts';
import { allRows, gather } from '../../model/arrays.ts';
import type { ClusterTable } from '../../model/library/library.ts';
import { AVERAGED, numbersAt } from '../../model/library/profiles.ts';
import { packTexts, textAt } from '../../model/texts.ts';
import type { Tally } from '../../storage/library/runs.ts';
import type { Segment } from './segment.ts';

export function emptyTally(clusters: number): Tally {
  return {
    counts: new Float64Array(clusters),
    sums: AVERAGED.map(() => new Float64Array(clusters)),
    distances: new Float32Array(clusters).fill(Infinity),
    smiles: Array<string>(clusters).fill(''),
    ids: Array<string>(clusters).fill(''),
  };
}

/** Segments must come in order, so that a tie for representative goes to the earlier record. */
export function addToTally(tally: Tally, segment: Segment, { labels, distances }: Nearest): void {
  labels.forEach((label, row) => {
    tally.counts[label]++;
    numbersAt(segment.profiles, row, AVERAGED.length).forEach((value, i) => (tally.sums[i][label] += value));
    if (distances[row] >= tally.distances[label]) return;
    tally.distances[label] = distances[row];
    tally.smiles[label] = textAt(segment.smiles, row);
    tally.ids[label] = textAt(segment.ids, row);
  });
}

/** Without the clusters that have no members, as there may be under a model that was trained on other molecules. */
export function tableOf({ counts, sums, distances, smiles, ids }: Tally): ClusterTable {
  const filled = allRows(counts.length).filter((label) => counts[label] > 0);
  const textsOf = (texts: string[]) => packTexts(Array.from(filled, (label) => texts[label]));
  return {
    ids: Float64Array.from(filled),
    counts: gather(counts, filled),
    measured: gather(counts, filled),
    representatives: {
      smiles: textsOf(smiles),
      ids: textsOf(ids),
      distances: Float64Array.from(filled, (label) => Math.sqrt(distances[label])),
    },
    sums: AVERAGED.map(({ name, scale }, i) => ({ name, values: gather(sums[i], filled).map((sum) => sum / scale) })),
  };
}
