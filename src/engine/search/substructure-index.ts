// Builds a space's screening index in the background, and searches as much of it as there is.

import { GraphIndex, type IndexedBlock } from '../../kernels/substructure/graph-index.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import type { Pattern } from '../../model/pattern.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { memoize } from '../../model/statistics.ts';
import { breathe } from '../../model/task.ts';
import { WorkerCrash } from '../pool.ts';
import { computePool, RDKIT_TIMEOUT } from '../pools.ts';

/** Molecules. A block takes a worker about 70 ms, which is the longest that any other request waits for it. */
const BLOCK = 256;

class SubstructureIndex {
  readonly #molecules: Molecules;
  readonly #graphs = new GraphIndex();
  /** A block is absent until it is built, and for good if RDKit crashed on it. Its molecules are searched without. */
  readonly #blocks: (IndexedBlock | undefined)[] = [];
  readonly #batches: Uint32Array[];
  #started = 0;
  #finished = 0;
  #wanted = false;
  #building?: Promise<void>;

  constructor(molecules: Molecules) {
    this.#molecules = molecules;
    this.#batches = batchesOf(allRows(molecules.rows.length), BLOCK);
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.#batches.length === 0 ? 1 : this.#finished / this.#batches.length;
  }

  /** Resolves when the index is whole or paused. It uses only workers that have nothing else to do. */
  build(): Promise<void> {
    this.#wanted = true;
    return (this.#building ??= Promise.all(Array.from({ length: computePool.size + 1 }, () => this.#work()))
      .then(() => {})
      .finally(() => (this.#building = undefined)));
  }

  pause(): void {
    this.#wanted = false;
  }

  async #work(): Promise<void> {
    const options = { signal: new AbortController().signal, timeout: RDKIT_TIMEOUT, priority: 'background' } as const;
    while (this.#wanted && this.#started < this.#batches.length) {
      const index = this.#started++;
      const smiles = Array.from(this.#batches[index], (row) => smilesAt(this.#molecules, row));
      try {
        const { block, types } = await computePool.run((remote) => remote.typedGraphs(smiles), options);
        this.#blocks[index] = this.#graphs.adopt(block, types);
      } catch (error) {
        if (!(error instanceof WorkerCrash)) throw error;
      } finally {
        this.#finished++;
      }
    }
  }

  /** Writes the verdicts on the molecules that are indexed so far. `onStep` is called between blocks. */
  async search(pattern: Pattern, verdicts: Uint8Array, signal: AbortSignal, onStep: (row: number) => void) {
    const searchBlock = this.#graphs.searchFor(pattern);
    for (const [index, block] of [...this.#blocks].entries()) {
      if (!block) continue;
      searchBlock(block, verdicts.subarray(index * BLOCK, (index + 1) * BLOCK));
      onStep(index * BLOCK);
      await breathe(signal);
    }
  }
}

export const substructureIndexOf = memoize((molecules: Molecules) => new SubstructureIndex(molecules));
