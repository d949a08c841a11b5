import { seed, type ParameterSet } from '../../model/parameters.ts';
import type { Projection } from './projection.ts';

const parameters = {
  neighbors: {
    type: 'integer',
    label: 'Neighbours',
    help: 'Fewer for detail, more for the broad picture.',
    default: 15,
    min: 2,
    max: 200,
  },
  minDistance: {
    type: 'number',
    label: 'Minimum distance',
    help: 'How tightly similar molecules may pack.',
    default: 0.1,
    min: 0,
    max: 1,
    step: 0.05,
  },
  seed,
} satisfies ParameterSet;

/** In the map's units, in which neighbours lie within about 1. */
const WIDEST_GAP = 2;

/** As umap-learn chooses them. */
const epochsFor = (size: number) => (size <= 10_000 ? 500 : 200);

export const umap: Projection<typeof parameters> = {
  id: 'umap',
  label: 'UMAP',
  help: 'Draws similar molecules close together. The distance between groups means little.',
  citation: 'McInnes, Healy and Melville, arXiv 2018, 1802.03426',
  parameters,
  usesNeighbors: true,
  async run(inputs, values, report) {
    const [{ fuzzyGraph }, { layOut }, { withNarrowGaps }, { findABParams }, start, graph] = await Promise.all([
      import('../../kernels/projecting/fuzzy-graph.ts'),
      import('../../kernels/projecting/umap-layout.ts'),
      import('../../kernels/projecting/gaps.ts'),
      import('umap-js/dist/umap.js'),
      inputs.start(),
      inputs.neighbors(values.neighbors),
    ]);
    report({ stage: 'UMAP', fraction: 0 });
    const map = layOut(fuzzyGraph(graph, await inputs.unrelated()), start, {
      ...findABParams(1, values.minDistance),
      epochs: epochsFor(graph.size),
      seed: values.seed,
      onEpoch: (fraction, read) => report({ stage: 'UMAP', fraction }, () => withNarrowGaps(read(), WIDEST_GAP)),
    });
    return withNarrowGaps(map, WIDEST_GAP);
  },
};
