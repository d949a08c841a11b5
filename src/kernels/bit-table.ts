import { fingerprintCount, type Fingerprints } from '../model/fingerprints.ts';
import bytes from './assembly/bit-table.ts?wasm';
import { Kernel } from './kernel.ts';

interface Exports {
  readonly lanes: WebAssembly.Global<'i32'>;
  transpose(block: number, width: number, offsets: number, bits: number, count: number): void;
  intersect(block: number, offsets: number, bits: number, count: number, out: number, stride: number): void;
}

const CACHE_LINE = 64;

let instance: Kernel<Exports> | undefined;

/** The bits that query `i` shares with target `j` are at `i * stride + j`. The view holds until the next call. */
export function sharedBits(queries: Fingerprints, targets: Fingerprints): { shared: Uint16Array; stride: number } {
  const kernel = (instance ??= new Kernel<Exports>(bytes));
  const { exports } = kernel;
  const [queryCount, targetCount, lanes] = [fingerprintCount(queries), fingerprintCount(targets), exports.lanes.value];
  const stride = lanes * Math.ceil(targetCount / lanes);
  kernel.freeAll();
  const block = CACHE_LINE * Math.ceil(kernel.allocate(lanes * targets.width + CACHE_LINE) / CACHE_LINE);
  const out = kernel.allocate(2 * stride * queryCount);
  const [from, to] = [queries, targets].map(({ offsets, bits }) => ({
    offsets: kernel.copyIn(offsets),
    bits: kernel.copyIn(bits),
  }));
  for (let first = 0; first < targetCount; first += lanes) {
    exports.transpose(block, targets.width, to.offsets + 4 * first, to.bits, Math.min(lanes, targetCount - first));
    exports.intersect(block, from.offsets, from.bits, queryCount, out + 2 * first, 2 * stride);
  }
  return { shared: new Uint16Array(exports.memory.buffer, out, stride * queryCount), stride };
}
