import { numberBricks, type PlacedBricks } from '../../kernels/shape/bricks.ts';
import type { Encoding } from '../../kernels/shape/grid.ts';
import type { Features } from '../../methods/features/index.ts';
import { shapeSettings } from '../../methods/features/shape.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import type { Shapes } from '../../model/features/shapes.ts';
import { identityOf } from '../../model/identity.ts';
import { poseCount, takePoses, type Poses } from '../../model/poses/poses.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { formatBytes, formatCount } from '../../model/wording.ts';
import { Cache } from '../cache.ts';
import { pipeline } from '../pipeline.ts';
import { computePool } from '../pools.ts';
import { moved } from '../transfer.ts';
import { fitPoses } from './poses.ts';

const BATCH = 100;
/** About 120,000 ligands on the default grid. */
const MOST_BYTES = 1e9;

async function encodeAll(poses: Poses, encoding: Encoding, { signal, report }: Task): Promise<Shapes> {
  const size = poseCount(poses);
  const place = (rows: Uint32Array) =>
    computePool.run((remote) => remote.placeBricks(moved(takePoses(poses, rows)), encoding), { signal });
  const parts: PlacedBricks[] = [];
  let bytes = 0;
  for await (const part of pipeline(batchesOf(allRows(size), BATCH), 2 * computePool.size, place)) {
    const fraction = Math.min(1, (parts.push(part) * BATCH) / size);
    bytes += part.occupancies.length;
    if (bytes / fraction > MOST_BYTES) {
      throw new Error(
        `The shapes of ${formatCount(size)} poses would take about ${formatBytes(bytes / fraction)}. Widen the spacing, use fewer layers, or take a subset.`,
      );
    }
    report({ stage: 'Encoding shapes', fraction });
  }
  return numberBricks(parts, signal);
}

const [alone, together] = [new Cache<Shapes>(1), new Cache<Shapes>(1)];

/** The rows of several spaces follow one another. They are shared, so they must not be changed. */
export function shapesOf(spaces: readonly Space[], features: Features, task: Task): Promise<Shapes> {
  const key = [features, spaces.map(({ molecules }) => identityOf(molecules))];
  return (spaces.length === 1 ? alone : together).get(spaces[0].molecules, key, async () => {
    const { anyFrame, ...encoding } = shapeSettings(features.values);
    return encodeAll(await fitPoses(spaces, anyFrame, task), encoding, task);
  });
}
