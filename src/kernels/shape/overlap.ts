import { allRows } from '../../model/arrays.ts';
import type { Shapes } from '../../model/features/shapes.ts';
import { vectorCount } from '../../model/features/vectors.ts';
import bytes from '../assembly/shape-overlap.ts?wasm';
import type { Comparison, Lines } from '../comparison.ts';
import { ListKernel } from '../neighbors/list-kernel.ts';
import { inRole, type Shard } from '../neighbors/shards.ts';

interface Exports {
  search(queries: number, targets: number, room: number, width: number, volumes: number, table: number): void;
}

const listKernel = new ListKernel<Exports>(bytes);

/** With a `tableSize`, the kernel fills a table of that many distances, and not the lists. */
function runKernel(shards: readonly Shard<Shapes>[], { distance }: Comparison, tableSize: number): Float64Array {
  const [first, second = first] = shards;
  const { width } = first.vectors;
  return listKernel.run(
    shards,
    distance,
    ({ vectors }) => [vectors.offsets, vectors.bricks, vectors.occupancies],
    (kernel, queries, targets) => {
      const [room, volumes] = [kernel.allocate(width), kernel.allocate(8 * (first.rows.length + second.rows.length))];
      const table = tableSize && kernel.allocate(8 * tableSize);
      kernel.exports.search(queries, targets, room, width, volumes, table);
      return new Float64Array(kernel.exports.memory.buffer, table, tableSize);
    },
  );
}

export function searchShapes(shards: readonly Shard<Shapes>[], comparison: Comparison): void {
  runKernel(shards, comparison, 0);
}

export function shapeLines(queries: Shapes, targets: Shapes, comparison: Comparison): Lines {
  const shards = [queries, targets].map((vectors) =>
    inRole({ rows: allRows(vectorCount(vectors)), vectors }, 'closed'),
  );
  const count = vectorCount(targets);
  const table = runKernel(shards, comparison, vectorCount(queries) * count);
  return (query) => table.subarray(query * count, (query + 1) * count);
}
