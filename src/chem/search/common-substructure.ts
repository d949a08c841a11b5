import type { Lender, Toolkit } from '../toolkit.ts';

export interface CommonOptions {
  /** Whole seconds. */
  readonly seconds: number;
  /** The share of the molecules that must have it. */
  readonly share: number;
  readonly completeRings: boolean;
}

export interface CommonSubstructure {
  /** Empty if the molecules have no atom in common. */
  readonly smarts: string;
  readonly atoms: number;
  readonly bonds: number;
  /** Whether time ran out. It is then common to the molecules, but a larger one may exist. */
  readonly timedOut: boolean;
}

interface Answer {
  readonly smarts: string;
  readonly numAtoms: number;
  readonly numBonds: number;
  readonly canceled: boolean;
}

/** RDKit's FMCS, with like elements and like bond types. */
export function commonSubstructure(
  toolkit: Toolkit,
  molecules: Lender,
  { seconds, share, completeRings }: CommonOptions,
): CommonSubstructure {
  const json = toolkit.commonSubstructure(molecules, {
    Timeout: seconds,
    Threshold: share,
    RingMatchesRingOnly: completeRings,
    CompleteRingsOnly: completeRings,
    BondCompare: 'OrderExact',
  });
  const { smarts, numAtoms, numBonds, canceled } = JSON.parse(json) as Answer;
  return { smarts, atoms: numAtoms, bonds: numBonds, timedOut: canceled };
}
