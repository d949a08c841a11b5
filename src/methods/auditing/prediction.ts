// How well the simplest model does on a split: it gives each test molecule the value of its nearest training molecule.

import { gather, meanOf, sumOf } from '../../model/arrays.ts';
import { LEFT_OUT, type Partition } from '../../model/split.ts';
import { classCounts, deviationOf, valuesByPart, type Activity } from './activity.ts';
import { testedRows, type Nearest } from './nearest.ts';
import type { Roles } from './partition.ts';

interface NumberErrors {
  readonly rmse: number;
  readonly mae: number;
}

interface ClassErrors {
  readonly errorRate: number;
  /** The mean of the classes' own error rates, so that a rare class counts as much as a common one. */
  readonly balancedErrorRate: number;
}

interface Judged<Errors> {
  /** The test molecules that have a value. */
  readonly count: number;
  readonly nearest: Errors;
  /** Of always predicting the training set's mean, or its commonest class. */
  readonly baseline: Errors;
  /** Of the nearest neighbour's RMSE or balanced error rate, if the test molecules were independent. */
  readonly standardError: number;
}

/** `rarest` is the number of test molecules in the class that has the fewest, which may be none. */
export type Prediction =
  | ({ kind: 'numbers' } & Judged<NumberErrors>)
  | ({ kind: 'classes'; rarest: number } & Judged<ClassErrors>);

/** The rows without a value are left out, since they can be neither learnt from nor marked. */
export function measuredOnly({ parts, names }: Partition, { values }: Activity): Partition {
  return { names, parts: parts.map((part, row) => (Number.isNaN(values[row]) ? LEFT_OUT : part)) };
}

function numberErrors(truths: Float64Array, guesses: Float64Array) {
  const misses = truths.map((truth, i) => Math.abs(truth - guesses[i]));
  const squares = misses.map((miss) => miss ** 2);
  const rmse = Math.sqrt(meanOf(squares));
  // By the delta method.
  const standardError = rmse && deviationOf(squares) / (2 * rmse * Math.sqrt(truths.length));
  return [{ rmse, mae: meanOf(misses) }, standardError] as const;
}

function classErrors(truths: Float64Array, guesses: Float64Array, classes: number) {
  const missed = truths.filter((truth, i) => truth !== guesses[i]);
  const wrong = classCounts(missed, classes);
  const tested = classCounts(truths, classes).flatMap((count, i) => (count ? { count, rate: wrong[i] / count } : []));
  // With one more right and one more wrong, so that three of three does not pass for certainty.
  const variance = tested.reduce((sum, { count, rate }) => {
    const hedged = (rate * count + 1) / (count + 2);
    return sum + (hedged * (1 - hedged)) / count;
  }, 0);
  const balancedErrorRate = meanOf(Float64Array.from(tested, ({ rate }) => rate));
  return [
    { errorRate: missed.length / truths.length, balancedErrorRate },
    Math.sqrt(variance) / tested.length,
  ] as const;
}

/** For each part, what a model that ignores structure would predict for it. A tie goes to the earlier class. */
function constantGuesses(activity: Activity, partition: Partition, roles: Roles): number[] {
  const { classes } = activity;
  const tallies = valuesByPart(activity, partition).map((values) =>
    classes ? classCounts(values, classes.length) : [sumOf(values), values.length],
  );
  const trained = roles === 'folds' ? tallies : tallies.filter((_, part) => roles.train.includes(part));
  const total = trained.reduce((sums, tally) => sums.map((sum, i) => sum + tally[i]));
  return tallies.map((own) => {
    const seen = roles === 'folds' ? total.map((sum, i) => sum - own[i]) : total;
    return classes ? seen.indexOf(Math.max(...seen)) : seen[0] / seen[1];
  });
}

/** `nearest` is that among the rows with a value. Nothing if the training set or the test set has none. */
export function predictionOf(
  activity: Activity,
  partition: Partition,
  roles: Roles,
  nearest: Nearest,
): Prediction | undefined {
  const { values, classes } = activity;
  const tested = testedRows(nearest);
  const count = tested.length;
  if (count === 0) return undefined;
  const truths = gather(values, tested);
  const constants = constantGuesses(activity, partition, roles);
  const guesses = [
    gather(values, gather(nearest.rows, tested)),
    truths.map((_, i) => constants[partition.parts[tested[i]]]),
  ];
  if (classes) {
    const [[errors, standardError], [baseline]] = guesses.map((each) => classErrors(truths, each, classes.length));
    const rarest = Math.min(...classCounts(truths, classes.length));
    return { kind: 'classes', count, rarest, nearest: errors, baseline, standardError };
  }
  const [[errors, standardError], [baseline]] = guesses.map((each) => numberErrors(truths, each));
  return { kind: 'numbers', count, nearest: errors, baseline, standardError };
}

/** The figure by which splits are compared: the RMSE, or the balanced error rate. */
export function mainError(errors: NumberErrors | ClassErrors): number {
  return 'rmse' in errors ? errors.rmse : errors.balancedErrorRate;
}
