import type { Activity } from '../../methods/auditing/activity.ts';
import { mainError, type Prediction } from '../../methods/auditing/prediction.ts';
import { LEFT_OUT, type Partition } from '../../model/split.ts';
import { countOf, formatCount, formatNumber, percent } from '../../model/wording.ts';

/** With fewer in a test set, chance moves an error by about a tenth of itself or more. */
const FEW = { values: 100, ofAClass: 30 };
/** Two test sets whose baselines differ by more than this factor are not equally hard. */
const UNEVEN = 1.1;

export function formatError({ kind }: Prediction, error: number): string {
  if (kind === 'classes') return percent(error);
  return error >= 0.01 && error < 10 ? error.toFixed(2) : formatNumber(error, 3);
}

function errorName({ classes }: Activity): string {
  return classes ? 'balanced error rate' : 'RMSE';
}

/** How the column's values were taken. */
export function treatmentOf({ name, log, classes, qualified, notPositive }: Activity): string {
  return [
    classes && 'The balanced rate counts each class equally, however rare.',
    log && `Errors are in log₁₀ units of ${name}, so 1 is tenfold.`,
    notPositive > 0 && `Values of zero or less, ${formatCount(notPositive)} here, count as missing.`,
    qualified > 0 && `Qualified values such as >10000, ${formatCount(qualified)} here, count as their number.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function smallSetWarning(...predictions: Prediction[]): string | undefined {
  const count = Math.min(...predictions.map((each) => each.count));
  const rarest = Math.min(...predictions.map((each) => (each.kind === 'classes' ? each.rarest : Infinity)));
  if (count < FEW.values) return `With only ${countOf(count, 'test value')}, an error is a rough figure.`;
  if (rarest >= FEW.ofAClass) return undefined;
  return `With ${rarest > 0 ? `only ${rarest}` : 'none'} of the rarest class to test, a balanced rate is a rough figure.`;
}

/** The least leaky split may owe that to the rows that it drops. */
export function lossOf(parts: Partition['parts']): string | undefined {
  const { length } = parts.filter((part) => part === LEFT_OUT);
  if (length === 0) return undefined;
  return `The least leaky leaves out ${formatCount(length)} of the ${countOf(parts.length, 'row')} (${percent(length / parts.length)}).`;
}

/** What the errors on a random split and on a stricter one, named `label`, say about testing a model. */
export function verdictOf(activity: Activity, random: Prediction, strict: Prediction, label: string): string {
  const [easy, hard] = [random, strict].map(({ nearest }) => mainError(nearest));
  const [easyBase, hardBase] = [random, strict].map(({ baseline }) => mainError(baseline));
  const said = (error: number) => formatError(random, error);
  const figures = `the nearest neighbour’s ${errorName(activity)} is ${said(easy)} on the random split, and ${said(hard)} on the least leaky (${label})`;
  const isClear = Math.abs(hard - easy) > 2 * Math.hypot(random.standardError, strict.standardError);
  const rise = easy > 0 ? `, which is ${Math.round(100 * (hard / easy - 1))}% more` : '';
  const constant = activity.classes ? 'commonest class' : 'training mean';
  const isUneven = Math.max(easyBase, hardBase) > UNEVEN * Math.min(easyBase, hardBase);
  return [
    !isClear && `These test sets cannot show that a random split flatters a model: ${figures}. That is within chance.`,
    isClear && hard > easy && `A random split flatters a model: ${figures}${rise}.`,
    isClear && hard < easy && `Here a random split does not flatter a model: ${figures}.`,
    hard >= hardBase && `There it does no better than guessing the ${constant}.`,
    isUneven &&
      `The two test sets also differ in their values: guessing the ${constant} gives ${said(easyBase)} and ${said(hardBase)}, so not all of the difference is leakage.`,
    smallSetWarning(random, strict),
  ]
    .filter(Boolean)
    .join(' ');
}
