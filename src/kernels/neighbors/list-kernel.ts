import type { TypedArray } from '../../model/arrays.ts';
import type { Formula } from '../comparison.ts';
import { Kernel } from '../kernel.ts';
import { ROLES, type PairVisitor, type Shard } from './shards.ts';

/** A kernel that improves the neighbour lists of shards. See `assembly/lists.ts`. */
export class ListKernel<Exports> {
  readonly #bytes: Uint8Array<ArrayBuffer>;
  #kernel: Kernel<Exports> | undefined;
  #distance: Formula = () => NaN;
  #onPair: PairVisitor | undefined;

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    this.#bytes = bytes;
  }

  /** Lends `search` the addresses of one shard twice, or of two. `fieldsOf` gives the kernel's own fields. */
  run<S extends Shard, Result>(
    shards: readonly S[],
    distance: Formula,
    fieldsOf: (shard: S) => TypedArray[],
    search: (kernel: Kernel<Exports>, queries: number, targets: number) => Result,
  ): Result {
    this.#distance = distance;
    this.#onPair = shards.find(({ onPair }) => onPair)?.onPair;
    const kernel = (this.#kernel ??= new Kernel(this.#bytes, {
      metric: { distance: (first: number, second: number, common: number) => this.#distance(first, second, common) },
      pairs: { report: (query: number, target: number, apart: number) => this.#onPair?.(query, target, apart) },
    }));
    kernel.freeAll();
    const placed = shards.map((shard) => {
      const { k, role = 'best', rows, bestRows, bestDistances } = shard;
      const fields = [rows, bestRows, bestDistances, ...fieldsOf(shard)].map((array) => kernel.copyIn(array));
      return { shard, fields, address: kernel.copyIn(Uint32Array.of(rows.length, k, ROLES.indexOf(role), ...fields)) };
    });

    const [queries, targets = queries] = placed;
    const result = search(kernel, queries.address, targets.address);
    for (const { shard, fields } of placed) {
      kernel.copyOut(fields[1], shard.bestRows);
      kernel.copyOut(fields[2], shard.bestDistances);
    }
    return result;
  }
}
