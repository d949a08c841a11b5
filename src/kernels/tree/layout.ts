// Draws a forest. Each tree grows from its root through ever fuller levels, and is eased at each.

import { gather } from '../../model/arrays.ts';
import { edgesOf } from '../../model/maps/forest.ts';
import { seededRandom } from '../../model/random.ts';
import type { Coordinates } from '../../model/results.ts';
import { grown, type Drawing } from './growing.ts';
import { levelsOf, type Reduction } from './levels.ts';
import { packed } from './packing.ts';
import { Relaxation } from './relaxing.ts';
import { branchSizes, treesOf, type Tree } from './rooting.ts';

/** Takes the share that is done, and a way to read the drawing so far. */
type OnStep = (fraction: number, read: () => Coordinates) => void;

/** The steps for a whole tree. A simpler level costs less, so it gets more, by this power of its mean mass. */
const STEPS = { least: 40, most: 300, power: 0.4 };
/** More edges than this cannot be told apart around one molecule, and their contacts grow as the square. */
const MOST_CHILDREN = 32;

/** A tree to draw in its stead, in which the smallest branches of a hub hang from its other children, two on each. */
function withoutHubs(tree: Tree): Tree {
  const size = tree.rows.length;
  const counts = new Uint32Array(size);
  for (let node = 1; node < size; node++) counts[tree.parents[node]]++;
  if (counts.every((count) => count <= MOST_CHILDREN)) return tree;

  const sizes = branchSizes(tree.parents);
  const parents = tree.parents.slice();
  const crowded = [...parents.keys()].filter((node) => node > 0 && counts[parents[node]] > MOST_CHILDREN);
  crowded.sort((a, b) => parents[a] - parents[b] || sizes[b] - sizes[a]);
  for (let first = 0; first < crowded.length; first += counts[tree.parents[crowded[first]]]) {
    for (let i = MOST_CHILDREN; i < counts[tree.parents[crowded[first]]]; i++)
      parents[crowded[first + i]] = crowded[first + ((i - MOST_CHILDREN) >> 1)];
  }
  const [renumbered] = treesOf(size, edgesOf(parents));
  return { rows: gather(tree.rows, renumbered.rows), parents: renumbered.parents };
}

/** The nodes of the `fuller` levels, each on the node that stands for it. */
function filledIn(drawing: Coordinates, fuller: readonly Reduction[]): Coordinates {
  function spread(simpler: Float64Array, { parents, fates }: Reduction): Float64Array {
    const values = new Float64Array(fates.length);
    fates.forEach((fate, node) => (values[node] = fate >= 0 ? simpler[fate] : values[parents[node]]));
    return values;
  }
  return { x: fuller.reduce(spread, drawing.x.slice()), y: fuller.reduce(spread, drawing.y.slice()) };
}

function atOrigin(size: number): Coordinates {
  return { x: new Float64Array(size), y: new Float64Array(size) };
}

function layOutTree({ parents }: Tree, random: () => number, onStep: OnStep): Coordinates {
  const total = parents.length;
  const levels = levelsOf(parents);
  const stepsFor = (size: number) => Math.min(STEPS.most, Math.round(STEPS.least * (total / size) ** STEPS.power));
  const work = levels.reduce((sum, { fates }) => sum + fates.length * stepsFor(fates.length), 0);
  let done = 0;
  let drawing: Drawing = { ...atOrigin(1), clearances: Float64Array.of(Math.sqrt(total)) };
  for (const [depth, level] of levels.entries()) {
    const size = level.parents.length;
    const moving = grown(drawing, level, random);
    const relaxation = new Relaxation(moving, level, total);
    for (let steps = stepsFor(size), left = steps; left > 0; left--) {
      relaxation.step(left / steps);
      onStep((done += size) / work, () => filledIn(moving, levels.slice(depth + 1)));
    }
    drawing = relaxation.finish();
  }
  return drawing;
}

/** The trees hold `size` rows in all. An edge is about 0.7 long. */
export function layOutForest(size: number, forest: readonly Tree[], seed: number, onStep?: OnStep): Coordinates {
  const random = seededRandom(seed);
  const trees = forest.map(withoutHubs);
  const drawings = trees.map(({ rows }) => atOrigin(rows.length));

  function assembled(parts: readonly Coordinates[]): Coordinates {
    const { x, y } = atOrigin(size);
    packed(parts).forEach(([across, up], i) =>
      trees[i].rows.forEach((row, node) => {
        x[row] = parts[i].x[node] + across;
        y[row] = parts[i].y[node] + up;
      }),
    );
    return { x, y };
  }

  let done = 0;
  for (const [i, tree] of trees.entries()) {
    drawings[i] = layOutTree(tree, random, (fraction, read) =>
      onStep?.((done + fraction * tree.rows.length) / size, () => assembled(drawings.with(i, read()))),
    );
    done += tree.rows.length;
  }
  return assembled(drawings);
}
