import { allRows, countBelow } from '../../model/arrays.ts';
import { groupsOf, membersOf } from '../../model/groups.ts';
import { breathe } from '../../model/task.ts';
import { countOf } from '../../model/wording.ts';
import { spread, totalsOf } from './labels.ts';
import type { Splitter } from './splitter.ts';

/** Where each part but the last ends. `sums[i]` is the weight of the first `i` dates. No part is empty if it need not be. */
function cutsOf(sums: readonly number[], fractions: readonly number[], mayBeEmpty: boolean): number[] {
  const dates = sums.length - 1;
  let [cut, share] = [0, 0];
  return fractions.slice(0, -1).map((fraction, part) => {
    const wanted = (share += fraction) * sums[dates];
    const last = mayBeEmpty ? dates : dates - (fractions.length - 1 - part);
    if (!mayBeEmpty && cut < dates) cut++;
    while (cut < last && sums[cut + 1] - wanted <= wanted - sums[cut]) cut++;
    return cut;
  });
}

export const time: Splitter = {
  id: 'time',
  label: 'Time',
  help: 'Trains on the oldest molecules and tests on the newest, as a model is used in a project.',
  citation: 'Sheridan, J. Chem. Inf. Model. 2013, 53, 783',
  parameters: {},
  needs: ['fractions', 'times'],
  async run({ molecules, fractions, weights, strata, times: given }, _values, { signal }) {
    const times = given ?? new Float64Array(allRows(weights.length));
    const earliest = new Float64Array(molecules.count).fill(Infinity);
    /** That of its earliest row, or −1 without a date. */
    const stratumOf = new Int32Array(molecules.count).fill(-1);
    molecules.labels.forEach((molecule, row) => {
      if (molecule < 0 || !(times[row] < earliest[molecule])) return;
      earliest[molecule] = times[row];
      stratumOf[molecule] = strata?.labels[row] ?? 0;
    });

    const [masses, partOf] = [totalsOf(molecules, weights), new Int32Array(molecules.count).fill(-1)];
    const groups = groupsOf(stratumOf, strata?.count ?? 1);
    for (let stratum = 0; stratum < (strata?.count ?? 1); stratum++) {
      await breathe(signal);
      const members = membersOf(groups, stratum);
      const dates = Float64Array.from(members, (molecule) => earliest[molecule]).sort();
      const distinct = dates.filter((date, i) => date !== dates[i - 1]);
      const places = members.map((molecule) => countBelow(distinct, earliest[molecule]));
      const sums = Array.from({ length: distinct.length + 1 }, () => 0);
      members.forEach((molecule, i) => (sums[places[i] + 1] += masses[molecule]));
      for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
      const cuts = cutsOf(sums, fractions, groups.offsets.length > 2);
      members.forEach((molecule, i) => (partOf[molecule] = cuts.findLastIndex((cut) => cut <= places[i]) + 1));
    }

    const parts = spread(partOf, molecules);
    const rowsThat = (test: (molecule: number, row: number) => boolean) =>
      molecules.labels.filter((molecule, row) => molecule >= 0 && test(molecule, row)).length;
    const undated = rowsThat((_, row) => parts[row] < 0);
    const repeats = rowsThat((molecule, row) => parts[row] >= 0 && times[row] !== earliest[molecule]);
    const notes = [
      !given && 'There is no date column, so the order of the rows was taken for the order in time.',
      undated > 0 && `Left out ${countOf(undated, 'row')} without a date.`,
      repeats > 0 && `${countOf(repeats, 'row')} took the earlier date of an identical molecule.`,
      groups.offsets.length > 2 && 'Each stratum was cut at its own dates, so the parts may overlap in time.',
    ];
    const obstacle = 'Molecules of the same date, and identical ones, stay together.';
    return { parts, obstacle, notes: notes.filter((note) => note !== false) };
  },
};
