// Builds a space's screening index in the background, and searches as much of it as there is.

import { GraphIndex, type IndexedBlock } from '../../kernels/substructure/graph-index.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import { can } from '../../model/contents.ts';
import { memoize } from '../../model/memoize.ts';
import type { Pattern } from '../../model/search/pattern.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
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
  /** Reactions have no blocks of their own, but an index for each set of their molecules that was searched. */
  readonly #parts = new Set<SubstructureIndex>();
  #started = 0;
  #finished = 0;
  /** The `until` of each call that still wants it built. */
  readonly #wishes = new Set<AbortSignal | undefined>();
  #building?: Promise<void>;

  constructor(molecules: Molecules) {
    this.#molecules = molecules;
    this.#batches = can(molecules, 'react') ? [] : batchesOf(allRows(molecules.rows.length), BLOCK);
  }

  include(part: SubstructureIndex): void {
    this.#parts.add(part);
  }

  /** From 0 to 1. */
  get progress(): number {
    const all = [this, ...this.#parts];
    const total = all.reduce((sum, each) => sum + each.#batches.length, 0);
    return total === 0 ? 1 : all.reduce((sum, each) => sum + each.#finished, 0) / total;
  }

  /** Resolves when the index is whole or paused. It uses only workers that have nothing else to do. */
  build(until?: AbortSignal): Promise<void> {
    if (this.#parts.size > 0) return Promise.all([...this.#parts].map((part) => part.build(until))).then(() => {});
    if (!until?.aborted) this.#wishes.add(until);
    until?.addEventListener('abort', () => this.#wishes.delete(until));
    return (this.#building ??= Promise.all(Array.from({ length: computePool.size + 1 }, () => this.#work()))
      .then(() => {})
      .finally(() => (this.#building = undefined)));
  }

  pause(): void {
    for (const each of [this, ...this.#parts]) each.#wishes.clear();
  }

  async #work(): Promise<void> {
    const options = { signal: new AbortController().signal, timeout: RDKIT_TIMEOUT, priority: 'background' } as const;
    while (this.#wishes.size > 0 && this.#started < this.#batches.length) {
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
