import { withCapacity } from '../arrays.ts';
import { denseRow, fitsKind, type VectorKind, type Vectors } from './vectors.ts';

/** Larger whole numbers are taken as real, so that sums of their squares stay exact. */
const MOST_COUNT = 65_535;

function kindOf(numbers: ArrayLike<number>): VectorKind {
  let kind: VectorKind = 'bit';
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isInteger(numbers[i]) || numbers[i] < 0 || numbers[i] > MOST_COUNT) return 'real';
    if (numbers[i] > 1) kind = 'count';
  }
  return kind;
}

/** Collects a known number of vectors, row by row, in the narrowest kind that holds them all. */
export class VectorsBuilder {
  readonly width: number;
  readonly #offsets: Uint32Array;
  #kind: VectorKind;
  #row = 0;
  #bits = new Uint16Array(0);
  #counts = new Uint32Array(0);
  #values = new Float64Array(0);

  constructor(size: number, width: number, least: VectorKind) {
    this.width = width;
    this.#offsets = new Uint32Array(size + 1);
    this.#kind = 'bit';
    this.#widen(least);
  }

  /** For bits and counts: the positions that are not zero, and their values unless all are 1. */
  addSparse(bits: ArrayLike<number>, counts?: ArrayLike<number>): void {
    const start = this.#offsets[this.#row];
    const end = (this.#offsets[++this.#row] = start + bits.length);
    this.#bits = withCapacity(this.#bits, end);
    this.#bits.set(bits, start);
    if (this.#kind === 'bit') return;
    this.#counts = withCapacity(this.#counts, end);
    if (counts) this.#counts.set(counts, start);
    else this.#counts.fill(1, start, end);
  }

  addDense(numbers: ArrayLike<number>): void {
    this.#widen(kindOf(numbers));
    if (this.#kind === 'real') return this.#values.set(numbers, this.width * this.#row++);
    const bits: number[] = [];
    for (let i = 0; i < numbers.length; i++) if (numbers[i] !== 0) bits.push(i);
    this.addSparse(
      bits,
      bits.map((bit) => numbers[bit]),
    );
  }

  finish(): Vectors {
    const { width } = this;
    if (this.#kind === 'real') return { kind: 'real', width, values: this.#values };
    const end = this.#offsets[this.#row];
    const sparse = { width, offsets: this.#offsets, bits: this.#bits.subarray(0, end) };
    return this.#kind === 'bit'
      ? { kind: 'bit', ...sparse }
      : { kind: 'count', ...sparse, counts: this.#counts.subarray(0, end) };
  }

  #widen(kind: VectorKind): void {
    if (fitsKind(kind, this.#kind)) return;
    if (kind === 'count') this.#counts = new Uint32Array(this.#bits.length).fill(1);
    else {
      const narrow = this.finish();
      this.#values = new Float64Array((this.#offsets.length - 1) * this.width);
      for (let row = 0; row < this.#row; row++) this.#values.set(denseRow(narrow, row), row * this.width);
    }
    this.#kind = kind;
  }
}
