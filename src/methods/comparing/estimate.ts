import { meanOf } from '../../model/arrays.ts';

export interface Estimate {
  readonly value: number;
  /** Half of a 95% interval. Absent if the value is exact. */
  readonly error?: number;
}

/** Student's t for 95%, by the Cornish-Fisher expansion. It is within 0.01 from five degrees of freedom on. */
const student = (freedom: number) => 1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3;

/** The trials must be independent. */
export function meanOfTrials(trials: readonly number[]): Required<Estimate> {
  const count = trials.length;
  const value = meanOf(trials);
  const variance = trials.reduce((sum, trial) => sum + (trial - value) ** 2, 0) / (count - 1);
  return { value, error: student(count - 1) * Math.sqrt(variance / count) };
}

export function scaled({ value, error }: Estimate, factor: number): Estimate {
  return error === undefined ? { value: value * factor } : { value: value * factor, error: error * factor };
}
