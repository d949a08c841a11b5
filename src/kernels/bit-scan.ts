import { fingerprintCount, type Fingerprints } from '../model/fingerprints.ts';
import bytes from './assembly/bit-scan.ts?wasm';
import { Kernel } from './kernel.ts';

interface Exports {
  readonly tileRows: WebAssembly.Global<'i32'>;
  readonly columnStride: WebAssembly.Global<'i32'>;
  fill(tile: number, offsets: number, bits: number, size: number): void;
  scan(tile: number, size: number, list: number, length: number, need: number, out: number): number;
}

/** Fingerprints turned into bit columns, for one query at a time. See `assembly/bit-scan.ts`. */
export class BitScan {
  readonly tileCount: number;
  /** Each popcount that occurs in the tiles filled so far. */
  readonly popcounts = new Set<number>();
  readonly #kernel = new Kernel<Exports>(bytes);
  readonly #tileRows = this.#kernel.exports.tileRows.value;
  readonly #stride = this.#kernel.exports.columnStride.value;
  readonly #fingerprints: Fingerprints;
  readonly #tileBytes: number;
  readonly #tiles: number;
  #filled = 0;

  constructor(fingerprints: Fingerprints) {
    this.#fingerprints = fingerprints;
    this.tileCount = Math.ceil(fingerprintCount(fingerprints) / this.#tileRows);
    this.#tileBytes = this.#stride * (fingerprints.width + 1);
    this.#tiles = this.#kernel.allocate(this.tileCount * this.#tileBytes);
  }

  /** Fills one more tile, and says whether there was one to fill. */
  fillNext(): boolean {
    if (this.#filled === this.tileCount) return false;
    const tile = this.#filled++;
    const offsets = this.#fingerprints.offsets.subarray(tile * this.#tileRows, (tile + 1) * this.#tileRows + 1);
    const size = offsets.length - 1;
    for (let row = 0; row < size; row++) this.popcounts.add(offsets[row + 1] - offsets[row]);
    const kernel = this.#scratch();
    const bits = kernel.copyIn(this.#fingerprints.bits.subarray(offsets[0], offsets[size]));
    kernel.exports.fill(this.#tiles + tile * this.#tileBytes, kernel.copyIn(offsets), bits, size);
    return true;
  }

  /** Visits, in order, each row of a tile that shares at least `need` bits with the query. */
  scan(tile: number, query: Uint16Array, need: number, visit: (row: number, common: number) => void): void {
    const columns = new Uint32Array(8 * Math.ceil(query.length / 8)).fill(this.#stride * this.#fingerprints.width);
    query.forEach((bit, i) => (columns[i] = this.#stride * bit));
    const kernel = this.#scratch();
    const [list, out] = [kernel.copyIn(columns), kernel.allocate(8 * this.#tileRows)];
    const first = tile * this.#tileRows;
    const size = Math.min(this.#tileRows, fingerprintCount(this.#fingerprints) - first);
    const count = kernel.exports.scan(this.#tiles + tile * this.#tileBytes, size, list, columns.length, need, out);
    const found = new Uint32Array(kernel.exports.memory.buffer, out, 2 * count);
    for (let i = 0; i < found.length; i += 2) visit(first + found[i], found[i + 1]);
  }

  /** The kernel, with all but the tiles freed. */
  #scratch(): Kernel<Exports> {
    this.#kernel.freeAll();
    this.#kernel.allocate(this.tileCount * this.#tileBytes);
    return this.#kernel;
  }
}
