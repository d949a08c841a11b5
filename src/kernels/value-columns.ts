import { allRows } from '../model/arrays.ts';
import type { CountVectors, RealVectors } from '../model/vectors.ts';
import bytes from './assembly/value-columns.ts?wasm';
import { TERMS, type Comparison } from './comparison.ts';
import { ListKernel } from './list-kernel.ts';
import type { Shard } from './shards.ts';

type ValueShard = Shard<CountVectors | RealVectors>;

interface Exports {
  search(
    queries: number,
    targets: number,
    room: number,
    width: number,
    term: number,
    isDense: boolean,
    isDistance: boolean,
  ): void;
}

const LANES = 16;
/** Keys are made smaller by this share, which is far more than their rounding error. */
const MARGIN = 1e-10;

const listKernel = new ListKernel<Exports>(bytes);

/** The shift and scale of a vector. They make a pair's key, which the kernel screens by, from its common part. */
function screenOf({ type, term }: Comparison, size: number): [number, number] {
  if (type === 'distance') return [size * (1 - MARGIN), Math.SQRT2];
  if (term === 'square') return [0.5 - MARGIN, size === 0 ? 0 : 1 / Math.sqrt(size)];
  // Tanimoto and its kin come here only with counts too large to write as bits. Every pair is then scored.
  return [0, 0];
}

function fieldsOf({ vectors, rows }: ValueShard, comparison: Comparison) {
  const isDense = vectors.kind === 'real';
  const values = isDense ? vectors.values : new Float64Array(vectors.counts);
  const starts = isDense ? allRows(rows.length + 1).map((i) => i * vectors.width) : vectors.offsets;
  if (isDense && comparison.type === 'distance') return [values, starts];

  const { common } = TERMS[comparison.term];
  const [sizes, shifts, scales] = [0, LANES, LANES].map((padding) => new Float64Array(rows.length + padding));
  for (let i = 0; i < rows.length; i++) {
    for (let entry = starts[i]; entry < starts[i + 1]; entry++) sizes[i] += common(values[entry], values[entry]);
    [shifts[i], scales[i]] = screenOf(comparison, sizes[i]);
  }
  return [values, starts, isDense ? new Uint16Array(0) : vectors.bits, sizes, shifts, scales];
}

export function searchValues(shards: readonly ValueShard[], comparison: Comparison): void {
  const { kind, width } = shards[0].vectors;
  const term = Object.keys(TERMS).indexOf(comparison.term);
  listKernel.run(
    shards,
    comparison.distance,
    (shard) => fieldsOf(shard, comparison),
    (kernel, queries, targets) => {
      const room = kernel.allocate(8 * LANES * width);
      kernel.exports.search(queries, targets, room, width, term, kind === 'real', comparison.type === 'distance');
    },
  );
}
