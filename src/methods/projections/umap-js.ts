import { seededRandom } from '../../model/random.ts';
import type { Coordinates } from '../../model/results.ts';
import type { Projection } from './projection.ts';
import { umap } from './umap.ts';

export const umapJs: Projection<typeof umap.parameters> = {
  id: 'umap-js',
  label: 'umap-js',
  help: 'The reference UMAP for JavaScript, on the same neighbours. Much slower; use it to compare.',
  citation: umap.citation,
  parameters: umap.parameters,
  usesNeighbors: true,
  // It keeps an object for every edge, and a larger graph exhausts a worker's heap.
  limit: 100_000,
  async run(inputs, { neighbors, minDistance, seed }, report) {
    const [{ UMAP }, { size, k, rows, distances }] = await Promise.all([
      import('umap-js/dist/umap.js'),
      inputs.neighbors(neighbors),
    ]);
    // umap-js counts a molecule as its own first neighbour, and wants more molecules than neighbours.
    const others = Math.min(k, size - 2);
    if (others < 1) return inputs.start();
    const lists = (own: (row: number) => number, all: Uint32Array | Float64Array) =>
      Array.from({ length: size }, (_, row) => [own(row), ...all.subarray(row * k, row * k + others)]);

    report({ stage: 'umap-js', fraction: 0 });
    const layout = new UMAP({ nNeighbors: others + 1, minDist: minDistance, random: seededRandom(seed) });
    layout.setPrecomputedKNN(
      lists((row) => row, rows),
      lists(() => 0, distances),
    );
    const epochs = layout.initializeFit(Array.from({ length: size }, () => []));
    const read = (): Coordinates => ({
      x: Float64Array.from(layout.getEmbedding(), (point) => point[0]),
      y: Float64Array.from(layout.getEmbedding(), (point) => point[1]),
    });
    for (let epoch = 1; epoch <= epochs; epoch++) {
      layout.step();
      report({ stage: 'umap-js', fraction: epoch / epochs }, read);
    }
    return read();
  },
};
