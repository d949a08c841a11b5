import { seed, type ParameterSet } from '../../model/parameters.ts';
import type { Projection } from './projection.ts';

const parameters = {
  perplexity: {
    type: 'number',
    label: 'Perplexity',
    help: 'About how many neighbours each molecule holds on to. Fewer for detail, more for the broad picture.',
    default: 10,
    min: 2,
    max: 100,
  },
  seed,
} satisfies ParameterSet;

/** The usual 3 keeps fewer true neighbours close. With this, the defaults of t-SNE and UMAP share one search. */
const NEIGHBORS_PER_PERPLEXITY = 1.5;

export const tsne: Projection<typeof parameters> = {
  id: 'tsne',
  label: 't-SNE',
  help: 'Keeps more close analogues together than UMAP, and spreads them out. The sizes of groups and the gaps between them mean little.',
  citation: 'van der Maaten, J. Mach. Learn. Res. 2014, 15, 3221',
  parameters,
  usesNeighbors: true,
  async run(inputs, values, report) {
    const [{ affinitiesOf }, { layOutTsne }, start, graph] = await Promise.all([
      import('../../kernels/projecting/affinities.ts'),
      import('../../kernels/projecting/tsne-layout.ts'),
      inputs.start(),
      inputs.neighbors(Math.ceil(NEIGHBORS_PER_PERPLEXITY * values.perplexity)),
    ]);
    report({ stage: 't-SNE', fraction: 0 });
    // A perplexity near the number of molecules would make all of them equally alike.
    const perplexity = Math.min(values.perplexity, (graph.size + 2) / 4);
    return layOutTsne(affinitiesOf(graph, perplexity, await inputs.unrelated()), start, {
      seed: values.seed,
      onStep: (fraction, read) => report({ stage: 't-SNE', fraction }, read),
    });
  },
};
