import { allRows, batchesOf } from '../../model/arrays.ts';
import { fingerprintCount, takeFingerprints } from '../../model/features/fingerprints.ts';
import type { BitVectors } from '../../model/features/vectors.ts';
import { breathe } from '../../model/task.ts';
import bytes from '../assembly/bit-scan.ts?wasm';
import { Kernel } from '../kernel.ts';
import { sortedByTotal } from './row-order.ts';

interface Exports {
  readonly tileRows: WebAssembly.Global<'i32'>;
  readonly columnStride: WebAssembly.Global<'i32'>;
  fill(tile: number, width: number, offsets: number, bits: number, size: number): void;
  scan(tile: number, size: number, list: number, length: number, allowed: number, out: number): number;
}

export interface Tile {
  readonly address: number;
  readonly rows: Uint32Array;
  /** For each of its rows, ascending. */
  readonly popcounts: Uint16Array;
}

/** Visits each row of a tile that shares at least `need` bits with the query, which must have that many. */
export type TileScan = (tile: Tile, need: number, visit: (row: number, own: number, common: number) => void) => void;

/** How rare a bit is only orders the work, so every so many entries tell enough. */
const SAMPLING = 17;

/** Fingerprints turned into bit columns, for one query at a time. See `assembly/bit-scan.ts`. */
export class BitScan {
  readonly tiles: Tile[] = [];
  readonly #kernel = new Kernel<Exports>(bytes);
  readonly #stride = this.#kernel.exports.columnStride.value;
  readonly #frequencies: Uint32Array;
  #list = 0;
  #out = 0;
  /** The columns that are at `#list`. Searches that run side by side take turns there. */
  #listed?: Uint32Array;

  private constructor(width: number) {
    this.#frequencies = new Uint32Array(width);
  }

  static async of(vectors: BitVectors, signal: AbortSignal): Promise<BitScan> {
    const { width } = vectors;
    const scan = new BitScan(width);
    const kernel = scan.#kernel;
    const order = await sortedByTotal(vectors, allRows(fingerprintCount(vectors)), signal);
    const tileRows = kernel.exports.tileRows.value;
    const batches = batchesOf(order, tileRows);
    const tileBytes = scan.#stride * (width + 1);
    for (const [index, rows] of batches.entries()) {
      await breathe(signal);
      const { offsets, bits } = takeFingerprints(vectors, rows);
      kernel.freeAll();
      const address = kernel.allocate(batches.length * tileBytes) + index * tileBytes;
      kernel.exports.fill(address, width, kernel.copyIn(offsets), kernel.copyIn(bits), rows.length);
      for (let i = 0; i < bits.length; i += SAMPLING) scan.#frequencies[bits[i]]++;
      const popcounts = new Uint16Array(rows.length).map((_, i) => offsets[i + 1] - offsets[i]);
      scan.tiles.push({ address, rows, popcounts });
    }
    scan.#list = kernel.allocate(4 * (width + 8));
    scan.#out = kernel.allocate(8 * tileRows);
    return scan;
  }

  for(query: Uint16Array): TileScan {
    const frequencies = this.#frequencies;
    const columns = new Uint32Array(8 * Math.ceil(query.length / 8)).fill(this.#stride * frequencies.length);
    query.toSorted((a, b) => frequencies[a] - frequencies[b]).forEach((bit, i) => (columns[i] = this.#stride * bit));
    const { exports } = this.#kernel;
    const words = new Uint32Array(exports.memory.buffer);
    return ({ address, rows, popcounts }, need, visit) => {
      if (this.#listed !== columns) words.set((this.#listed = columns), this.#list / 4);
      const count = exports.scan(address, rows.length, this.#list, columns.length, query.length - need, this.#out);
      for (let at = this.#out / 4, end = at + 2 * count; at < end; at += 2) {
        visit(rows[words[at]], popcounts[words[at]], query.length - words[at + 1]);
      }
    };
  }
}
