import type { TypedArray } from '../model/arrays.ts';
import type { Formula } from './comparison.ts';
import { Kernel } from './kernel.ts';
import type { Shard } from './shards.ts';

/** A kernel that improves the neighbour lists of shards. See `assembly/lists.ts`. */
export class ListKernel<Exports> {
  readonly #bytes: Uint8Array<ArrayBuffer>;
  #kernel: Kernel<Exports> | undefined;
  #distance: Formula = () => NaN;

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    this.#bytes = bytes;
  }

  /** Lends `search` the addresses of one shard twice, or of two. `fieldsOf` gives the kernel's own fields. */
  run<S extends Shard>(
    shards: readonly S[],
    distance: Formula,
    fieldsOf: (shard: S) => TypedArray[],
    search: (kernel: Kernel<Exports>, queries: number, targets: number) => void,
  ): void {
    this.#distance = distance;
    const kernel = (this.#kernel ??= new Kernel(this.#bytes, {
      metric: { distance: (first: number, second: number, common: number) => this.#distance(first, second, common) },
    }));
    kernel.freeAll();
    const placed = shards.map((shard) => {
      const { k, rows, bestRows, bestDistances } = shard;
      const fields = [rows, bestRows, bestDistances, ...fieldsOf(shard)].map((array) => kernel.copyIn(array));
      return { shard, fields, address: kernel.copyIn(Uint32Array.of(rows.length, k, ...fields)) };
    });

    const [queries, targets = queries] = placed;
    search(kernel, queries.address, targets.address);
    for (const { shard, fields } of placed) {
      kernel.copyOut(fields[1], shard.bestRows);
      kernel.copyOut(fields[2], shard.bestDistances);
    }
  }
}
