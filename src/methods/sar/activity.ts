// The measured value that cliffs, R-groups and matched pairs compare.

import type { NumberColumn } from '../../model/column.ts';
import { inOneUnit, withRelations } from '../../model/companions.ts';
import { isInConcentration, convertedColumn, isLowBest, likelyTarget } from '../../model/conversion.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { extentOf, suitsLogScale } from '../../model/statistics.ts';

export interface ActivityChoice {
  /** Of a column of numbers. */
  readonly name: string;
  readonly log: boolean;
  readonly best: 'high' | 'low';
}

export interface SarActivity extends ActivityChoice {
  /** As the file has it, for showing, and with its qualifiers. */
  readonly column: NumberColumn;
  /** For comparing: the column's values, or their base-10 logarithms. NaN is missing, or has no logarithm. */
  readonly values: Float64Array;
}

function numbersNamed(space: Space, name: string): NumberColumn {
  const column = columnOf(space, name);
  if (column.kind !== 'number') throw new Error(`The column "${name}" holds no numbers, so it cannot be the activity.`);
  return column;
}

/** These name a potency or a unit, as in "log Ki" and "% inhibition at 10 µM", and yet hold no concentrations. */
const NO_CONCENTRATION = /log|%|percent|inhibition|^p\(/i;

/** A concentration, such as Ki in nM, is compared by its logarithm, and is best when it is low. */
export function usualChoice(space: Space, name: string): ActivityChoice {
  const column = numbersNamed(space, name);
  const isNamedSo =
    (likelyTarget(name) === 'negative-log' && !NO_CONCENTRATION.test(name)) || isInConcentration(space, column);
  const log = suitsLogScale(column) || (isNamedSo && extentOf(column.values).min >= 0);
  const isLow = /%|percent|inhibition|-log/i.test(name) ? false : (isLowBest(name) ?? log);
  return { name, log, best: isLow ? 'low' : 'high' };
}

/** `among` are the rows that will be compared, if not all. */
export function sarActivity(space: Space, choice: ActivityChoice, among?: Uint32Array): SarActivity {
  const { name, log } = choice;
  const column = withRelations(space, inOneUnit(space, numbersNamed(space, name), among));
  const { values } = log ? convertedColumn(space, { column: name, to: 'log10', name }) : column;
  return { ...choice, column, values };
}
