import { allRows } from '../../model/arrays.ts';
import type { Geometry } from '../../model/geometry.ts';
import type { ParameterSet, ValuesOf } from '../../model/parameters.ts';
import { sampleOf, seededRandom } from '../../model/random.ts';
import type { Task } from '../../model/task.ts';
import { countAt, cutTree, type Tree } from '../../model/tree.ts';
import { medoidsOf } from './centers.ts';
import type { Clustering, ClusterInputs, Scan } from './clustering.ts';
import { bestOf, scanUpTo } from './scan.ts';

const parameters = {
  linkage: {
    type: 'choice',
    label: 'Linkage',
    help: 'Which distance counts between two clusters.',
    default: 'complete' as string,
    options: { complete: 'Complete: the longest', average: 'Average: the mean', single: 'Single: the shortest' },
  },
} satisfies ParameterSet;

/** The most distances that a scan holds. It takes the silhouettes of as many molecules as that allows. */
const SCANNED_PAIRS = 1e7;

function treeOf(inputs: ClusterInputs, { linkage }: ValuesOf<typeof parameters>, task: Task): Promise<Tree> {
  return inputs.remember(`tree ${linkage}`, async () => {
    const { linkageTree } = await import('../../kernels/clustering/linkage.ts');
    return linkageTree(await inputs.geometry(), linkage, task);
  });
}

async function scanOf(geometry: Geometry, tree: Tree, task: Task): Promise<Scan> {
  const { meanSilhouette } = await import('../../kernels/clustering/silhouette.ts');
  const all = allRows(tree.size);
  const rows = sampleOf(all, Math.floor(SCANNED_PAIRS / tree.size), seededRandom(1));
  const matrix = await geometry.matrix(rows, all, task);
  const silhouetteAt = (k: number) => meanSilhouette(matrix, rows, cutTree(tree, k), k, task.signal);
  const points = await scanUpTo(tree.size - 1, silhouetteAt, task);
  return { points, sample: rows.length < tree.size ? rows.length : undefined };
}

export const agglomerative: Clustering<typeof parameters> = {
  id: 'agglomerative',
  label: 'Agglomerative',
  help: 'Joins the two nearest clusters again and again, and cuts the tree that this makes.',
  citation: 'Müllner, arXiv 2011, 1109.2378',
  parameters,
  cutsBy: ['k', 'radius'],
  // The distances of this many take 576 MB.
  limit: 12_000,
  tree: treeOf,
  async run(inputs, values, task) {
    const [tree, geometry] = [await treeOf(inputs, values, task), await inputs.geometry()];
    async function cutInto(count: number) {
      const labels = cutTree(tree, count);
      return { labels, centers: await medoidsOf(geometry, labels, count, task) };
    }
    if (inputs.k !== undefined) return cutInto(inputs.k);
    if (inputs.radius !== undefined) return cutInto(countAt(tree, inputs.radius));
    const scan = await inputs.remember(`tree scan ${values.linkage}`, () => scanOf(geometry, tree, task));
    return { ...(await cutInto(Math.min(tree.size, bestOf(scan)))), scan };
  },
};
