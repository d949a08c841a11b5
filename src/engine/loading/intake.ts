import type { Outcome } from '../../chem/toolkit.ts';
import { DEFAULT_FEATURES, featurizerOf } from '../../methods/features/index.ts';
import { concatFingerprints, packFingerprints, type Fingerprints } from '../../model/features/fingerprints.ts';
import { isForReactions, type CleanUp, type RecordBatch, type Rejection } from '../../model/records.ts';
import type { MolblockChunk, Source, Structures } from '../../model/space.ts';
import { TextsBuilder } from '../../model/texts.ts';
import { packMolblocks } from '../molblocks.ts';
import { computePool, runRdkit } from '../pools.ts';
import type { Admitted, Form } from '../workers/admit.ts';
import { RoleCounts } from './role-counts.ts';

export interface ParsedBatch extends RecordBatch {
  readonly outcomes: Outcome<Admitted>[];
}

export const WIDTH = featurizerOf(DEFAULT_FEATURES.kind).width(DEFAULT_FEATURES.values);
/** The column that says which molecules clean-up changed. */
export const CLEANED = 'Cleaned';

export function asksCleanUp({ largestFragment, neutralize }: CleanUp): boolean {
  return Boolean(largestFragment || neutralize);
}

export async function parse(batch: RecordBatch, options: CleanUp, signal: AbortSignal): Promise<ParsedBatch> {
  const structures = batch.records.map(({ structure, fault }) => (fault === undefined ? structure : ''));
  const cleanUp = asksCleanUp(options) ? options : undefined;
  const outcomes = await runRdkit(
    computePool,
    structures,
    (remote, some) => remote.admit(some, batch.notation, cleanUp),
    signal,
  );
  return { ...batch, outcomes };
}

class StructuresBuilder {
  readonly #smiles = new TextsBuilder();
  readonly #molblocks: MolblockChunk[] = [];

  async add(forms: readonly Form[], areMolblocks: boolean): Promise<void> {
    const firstRow = this.#smiles.count;
    for (const { smiles } of forms) this.#smiles.push(smiles);
    if (!areMolblocks || forms.length === 0) return;
    this.#molblocks.push(
      await packMolblocks(
        firstRow,
        forms.map(({ structure }) => structure),
      ),
    );
  }

  finish(): Structures {
    return { smiles: this.#smiles.finish(), molblocks: this.#molblocks };
  }
}

/** Sorts parsed records, in file order, into the loaded and the rejected. */
export class Intake {
  read = 0;
  /** The reader never mixes them with molecules. */
  reactions = false;
  /** Record numbers, from 0. */
  readonly loaded: number[] = [];
  readonly rejected: Rejection[] = [];
  readonly fingerprints: Fingerprints[] = [];
  /** The cells of the column `CLEANED`. Empty without clean-up. */
  readonly cleaned: ('yes' | 'no')[] = [];
  readonly roles = new RoleCounts();
  readonly #structures = new StructuresBuilder();
  readonly #originals: StructuresBuilder | undefined;

  constructor(options: CleanUp) {
    this.#originals = asksCleanUp(options) ? new StructuresBuilder() : undefined;
  }

  async add({ notation, records, outcomes }: ParsedBatch): Promise<void> {
    const [forms, originals]: Form[][] = [[], []];
    const bits: Uint16Array[] = [];
    this.reactions ||= isForReactions(notation);
    if (this.reactions && this.#originals) {
      throw new Error('Clean-up is for molecules, and these are reactions. Open them without it.');
    }
    records.forEach(({ structure, text, fault }, i) => {
      const outcome = outcomes[i];
      this.read++;
      if ('reason' in outcome) {
        this.rejected.push({ record: this.read, text, structure, reason: fault ?? outcome.reason });
        return;
      }
      const { smiles = structure, cleaned } = outcome.value;
      this.loaded.push(this.read - 1);
      bits.push(outcome.value.bits);
      if (this.reactions) this.roles.add(structure);
      originals.push({ structure, smiles });
      forms.push(cleaned ?? { structure, smiles });
      if (this.#originals) this.cleaned.push(cleaned ? 'yes' : 'no');
    });
    this.fingerprints.push(packFingerprints(WIDTH, bits));
    const areBlocks = notation === 'molblock' || notation === 'rxn';
    await this.#structures.add(forms, areBlocks);
    await this.#originals?.add(originals, areBlocks);
  }

  async finish(signal: AbortSignal): Promise<Omit<Source, 'files' | 'options' | 'reading'>> {
    const fingerprints = await concatFingerprints(WIDTH, this.fingerprints, signal);
    if (this.reactions) return { ...this.#structures.finish(), fingerprints, reactions: true };
    return { ...this.#structures.finish(), originals: this.#originals?.finish(), fingerprints };
  }
}
