// Results as lines of CSV.

import type { SarActivity } from '../../../methods/sar/activity.ts';
import type { Effect, Level } from '../../../methods/sar/effects.ts';
import type { MatchedPairs } from '../../../methods/sar/matched-pairs.ts';
import type { Grid } from '../../../methods/sar/r-group-grid.ts';
import { cellText } from '../../../model/column.ts';
import type { Space } from '../../../model/space.ts';
import { showError } from '../../../state/notices.ts';
import { writeCsv } from '../../../state/series.ts';
import { stemOf } from '../../export/save-rows.ts';
import { saveFile } from '../../shared/save-file.ts';
import { inUnits, scaleName } from './wording.ts';

export function saveCsv(space: Space, what: string, lines: Parameters<typeof writeCsv>[0]): void {
  writeCsv(lines).then((blob) => saveFile(blob, `${stemOf({ space })}-${what}.csv`), showError('Could not export'));
}

const idsOf = ({ ids }: Space, rows: readonly number[]) => rows.map((row) => cellText(ids, row)).join('; ');
/** Without the noise that logarithms and differences leave. */
const tidy = (value: number) => Number(value.toPrecision(12));

export function* gridLines(space: Space, { lines }: Grid, names: readonly string[], activity?: SarActivity) {
  yield [...names, 'molecules', ...(activity ? [`median ${activity.name}`, 'measured', 'censored'] : []), 'ids'];
  for (const line of lines) {
    for (const [across, { rows, median, measured, censored }] of line.cells) {
      const figures = activity ? [tidy(inUnits(activity, median)), measured, censored] : [];
      yield [...[line.smiles, across].slice(0, names.length), rows.length, ...figures, idsOf(space, rows)];
    }
  }
}

export function* effectLines(effects: readonly Effect[], activity?: SarActivity) {
  const heads = activity ? [`mean change in ${scaleName(activity)}`, 'sd', 'measured', 'censored', 'missing'] : [];
  yield ['from', 'to', 'pairs', ...heads];
  for (const { from, to, pairs, mean, sd, measured, censored, missing } of effects)
    yield [from, to, pairs.length, ...(activity ? [tidy(mean), tidy(sd), measured, censored, missing] : [])];
}

export interface PairContext {
  readonly space: Space;
  readonly found: MatchedPairs;
  readonly levels: readonly Level[];
  readonly activity?: SarActivity;
}

export function* pairLines(effects: readonly Effect[], { space, found, levels, activity }: PairContext) {
  const heads = activity ? [`${activity.name} 1`, `${activity.name} 2`, `change in ${scaleName(activity)}`] : [];
  yield ['from', 'to', 'id 1', 'id 2', 'smiles 1', 'smiles 2', ...heads];
  for (const { from, to, pairs, changes } of effects) {
    for (const [i, pair] of pairs.entries()) {
      const both = pair.map((compound) => found.compounds[compound]);
      const figures = activity
        ? [...pair.map((compound) => inUnits(activity, levels[compound].value)), changes[i]]
        : [];
      yield [
        from,
        to,
        ...both.map(({ rows }) => idsOf(space, rows)),
        ...both.map(({ smiles }) => smiles),
        ...figures.map(tidy),
      ];
    }
  }
}
