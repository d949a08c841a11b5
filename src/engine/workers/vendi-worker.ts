import { expose } from 'comlink';
import { estimatedEntropy, exactEntropy } from '../../kernels/spectrum/entropy.ts';
import type { Estimate } from '../../methods/comparing/estimate.ts';
import { similarityRows, type Strip } from '../../methods/comparing/vendi.ts';
import { throttle } from '../../model/task.ts';

export interface Host {
  strip(index: number): Promise<Strip>;
  report(fraction: number): void;
}

/** A round of probes takes about 4 s for 10,000 molecules, and grows with the square. */
const roundsFor = (size: number) => Math.min(8, Math.ceil(2 * (10_000 / size) ** 2));

const worker = {
  /** With a seed, it is estimated. */
  async score(size: number, seed: number | undefined, host: Host): Promise<Estimate> {
    const triangle = { size, rows: similarityRows(size, (index) => host.strip(index)) };
    const due = throttle('progress');
    function report(fraction: number): void {
      if (due()) host.report(fraction);
    }
    const scoreOf = (entropy: number) => Math.max(1, Math.min(size, Math.exp(entropy)));
    if (seed === undefined) return { value: scoreOf(await exactEntropy(triangle, report)) };
    const { value, error } = await estimatedEntropy(triangle, roundsFor(size), seed, report);
    return { value: scoreOf(value), error: scoreOf(value) * Math.expm1(error) };
  },
};

export type VendiWorker = typeof worker;
expose(worker);
