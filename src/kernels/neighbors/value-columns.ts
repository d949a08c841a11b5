import { allRows } from '../../model/arrays.ts';
import { vectorCount, type CountVectors, type RealVectors } from '../../model/features/vectors.ts';
import bytes from '../assembly/value-columns.ts?wasm';
import { sizesOf, TERMS, type Comparison, type Lines } from '../comparison.ts';
import { ListKernel } from './list-kernel.ts';
import { inRole, type Shard } from './shards.ts';

type ValueVectors = CountVectors | RealVectors;
type ValueShard = Shard<ValueVectors>;

interface Exports {
  search(
    queries: number,
    targets: number,
    room: number,
    table: number,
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

  const sizes = sizesOf(vectors, comparison);
  const [shifts, scales] = [0, 1].map(() => new Float64Array(rows.length + LANES));
  for (let i = 0; i < rows.length; i++) [shifts[i], scales[i]] = screenOf(comparison, sizes[i]);
  return [values, starts, isDense ? new Uint16Array(0) : vectors.bits, sizes, shifts, scales];
}

/** With a `tableSize`, the kernel fills a table of that many sums, and not the lists. */
function runKernel(shards: readonly ValueShard[], comparison: Comparison, tableSize: number): Float64Array {
  const { kind, width } = shards[0].vectors;
  const term = Object.keys(TERMS).indexOf(comparison.term);
  const isDistance = comparison.type === 'distance';
  return listKernel.run(
    shards,
    comparison.distance,
    (shard) => fieldsOf(shard, comparison),
    (kernel, queries, targets) => {
      const room = kernel.allocate(8 * LANES * width);
      const table = tableSize && kernel.allocate(8 * tableSize);
      kernel.exports.search(queries, targets, room, table, width, term, kind === 'real', isDistance);
      return new Float64Array(kernel.exports.memory.buffer, table, tableSize);
    },
  );
}

export function searchValues(shards: readonly ValueShard[], comparison: Comparison): void {
  runKernel(shards, comparison, 0);
}

export function valueLines(queries: ValueVectors, targets: ValueVectors, comparison: Comparison): Lines {
  const { distance, type } = comparison;
  const [from, to] = [queries, targets].map((vectors) =>
    inRole({ rows: allRows(vectorCount(vectors)), vectors }, 'best', Infinity),
  );
  const sums = runKernel([from, to], comparison, from.rows.length * to.rows.length);
  const line = new Float64Array(to.rows.length);
  if (queries.kind === 'real' && type === 'distance') {
    return (query) => {
      for (let i = 0, at = query * line.length; i < line.length; i++) line[i] = distance(sums[at + i], 0, 0);
      return line;
    };
  }
  const [own, others] = [sizesOf(queries, comparison), sizesOf(targets, comparison)];
  return (query) => {
    for (let i = 0, at = query * line.length; i < line.length; i++)
      line[i] = distance(own[query], others[i], sums[at + i]);
    return line;
  };
}
