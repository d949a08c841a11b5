// oxlint-disable-next-line import/default -- The linter reads the source, and not the bytes that the build makes of it.
import bytes from '../assembly/symmetric.ts?wasm';
import { Kernel } from '../kernel.ts';

/** A symmetric matrix, as each row in turn up to and including its diagonal. */
export interface Triangle {
  readonly size: number;
  readonly rows: AsyncIterable<Float64Array> | Iterable<Float64Array>;
}

interface Exports {
  reflect(matrix: number, size: number, v: number, w: number, u: number, product: number): void;
  multiply(matrix: number, size: number, vectors: number, products: number): void;
}

export const symmetricKernel = () => new Kernel<Exports>(bytes);

export function dot(first: Float64Array, second: Float64Array, length = first.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += first[i] * second[i];
  return sum;
}
