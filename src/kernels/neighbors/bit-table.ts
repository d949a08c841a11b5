import { vectorCount, type BitVectors } from '../../model/features/vectors.ts';
import bytes from '../assembly/bit-table.ts?wasm';
import { sizesOf, type Comparison, type Lines } from '../comparison.ts';
import { Kernel } from '../kernel.ts';

interface Exports {
  readonly lanes: WebAssembly.Global<'i32'>;
  transpose(block: number, width: number, offsets: number, bits: number, count: number): void;
  intersect(block: number, offsets: number, bits: number, count: number, out: number, stride: number): void;
  tanimotoLine(own: number, sizes: number, shared: number, count: number, out: number): void;
  addTanimoto(
    block: number,
    offsets: number,
    bits: number,
    count: number,
    sizes: number,
    weights: number,
    sums: number,
  ): void;
}

const CACHE_LINE = 64;

let instance: Kernel<Exports> | undefined;

function copyBoth(kernel: Kernel<Exports>, queries: BitVectors, targets: BitVectors) {
  const bytesOfBlock = kernel.exports.lanes.value * targets.width;
  const block = CACHE_LINE * Math.ceil(kernel.allocate(bytesOfBlock + CACHE_LINE) / CACHE_LINE);
  const [from, to] = [queries, targets].map(({ offsets, bits }) => ({
    offsets: kernel.copyIn(offsets),
    bits: kernel.copyIn(bits),
  }));
  return { block, from, to };
}

/** For each query, the sum over the targets of weight × Tanimoto similarity. */
export function tanimotoSums(queries: BitVectors, targets: BitVectors, weights: Float64Array): Float64Array {
  const kernel = (instance ??= new Kernel<Exports>(bytes));
  const { exports } = kernel;
  const [count, lanes] = [vectorCount(targets), exports.lanes.value];
  const padded = (valueAt: (target: number) => number) =>
    kernel.copyIn(new Float64Array(lanes * Math.ceil(count / lanes)).map((_, i) => (i < count ? valueAt(i) : 0)));
  kernel.freeAll();
  const { block, from, to } = copyBoth(kernel, queries, targets);
  const [sizes, factors] = [padded((i) => targets.offsets[i + 1] - targets.offsets[i]), padded((i) => weights[i])];
  const sums = new Float64Array(vectorCount(queries));
  const out = kernel.copyIn(sums);
  for (let first = 0; first < count; first += lanes) {
    exports.transpose(block, targets.width, to.offsets + 4 * first, to.bits, Math.min(lanes, count - first));
    exports.addTanimoto(block, from.offsets, from.bits, sums.length, sizes + 8 * first, factors + 8 * first, out);
  }
  return kernel.copyOut(out, sums);
}

/** See `assembly/bit-table.ts`. */
export function bitLines(queries: BitVectors, targets: BitVectors, comparison: Comparison): Lines {
  const kernel = (instance ??= new Kernel<Exports>(bytes));
  const { exports } = kernel;
  const [queryCount, targetCount, lanes] = [vectorCount(queries), vectorCount(targets), exports.lanes.value];
  const stride = lanes * Math.ceil(targetCount / lanes);
  const [own, others] = [sizesOf(queries, comparison), sizesOf(targets, comparison)];
  kernel.freeAll();
  const sizes = kernel.copyIn(others);
  const [table, out] = [kernel.allocate(2 * stride * queryCount), kernel.allocate(8 * stride)];
  const { block, from, to } = copyBoth(kernel, queries, targets);
  for (let first = 0; first < targetCount; first += lanes) {
    exports.transpose(block, targets.width, to.offsets + 4 * first, to.bits, Math.min(lanes, targetCount - first));
    exports.intersect(block, from.offsets, from.bits, queryCount, table + 2 * first, 2 * stride);
  }

  const line = new Float64Array(exports.memory.buffer, out, targetCount);
  if (comparison.id === 'tanimoto') {
    return (query) => {
      exports.tanimotoLine(own[query], sizes, table + 2 * stride * query, targetCount, out);
      return line;
    };
  }
  const shared = new Uint16Array(exports.memory.buffer, table, stride * queryCount);
  const { distance } = comparison;
  return (query) => {
    for (let i = 0, at = query * stride; i < line.length; i++)
      line[i] = distance(own[query], others[i], shared[at + i]);
    return line;
  };
}
