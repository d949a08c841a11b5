import { dot } from './symmetric.ts';
import { tridiagonalSpectrum, type Spectrum } from './tridiagonal.ts';

/** A shorter remainder means that the vectors so far span all that can be reached. */
const EXHAUSTED = 1e-6;

/** The Lanczos recurrence from one unit vector. Its caller does the products, so that several can share a pass. */
export class Lanczos {
  readonly #basis: Float64Array[];
  readonly #diagonal: number[] = [];
  readonly #beside: number[] = [];

  constructor(start: Float64Array) {
    this.#basis = [start];
  }

  /** The vector to multiply next. */
  get vector(): Float64Array {
    return this.#basis[this.#basis.length - 1];
  }

  /** Takes the matrix times `vector`, and keeps that array. */
  advance(product: Float64Array): void {
    if (this.#diagonal.length === this.#basis.length) return;
    this.#diagonal.push(dot(product, this.vector));
    // Against all earlier vectors, or rounding would make it find the largest eigenvalues again and again.
    for (const earlier of this.#basis.toReversed()) {
      const along = dot(product, earlier);
      for (let i = 0; i < product.length; i++) product[i] -= along * earlier[i];
    }
    const length = Math.sqrt(dot(product, product));
    if (length < EXHAUSTED) return;
    for (let i = 0; i < product.length; i++) product[i] /= length;
    this.#beside.push(length);
    this.#basis.push(product);
  }

  /** The Gauss quadrature of the spectrum as the start vector weighs it, after so many steps. */
  quadrature(steps: number): Spectrum {
    return tridiagonalSpectrum(this.#diagonal.slice(0, steps), this.#beside.slice(0, steps));
  }
}
