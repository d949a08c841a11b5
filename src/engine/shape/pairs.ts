import type { Encoding } from '../../kernels/shape/grid.ts';
import type { ChosenMetric } from '../../methods/metrics/index.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import { packPoses, poseCount, takePoses, type Pose, type Poses } from '../../model/poses/poses.ts';
import type { Task } from '../../model/task.ts';
import { pipeline } from '../pipeline.ts';
import { computePool } from '../pools.ts';
import { moved } from '../transfer.ts';

const BATCH = 250;

/**
 * RDKit's value for the reference as the first molecule and each pose as the second, each pair on a grid of its own.
 * A row without a pose gets NaN. The metric is `tanimoto`, `tversky` or `protrude`.
 */
export async function shapeValues(
  reference: Pose,
  poses: Poses,
  encoding: Encoding,
  metric: ChosenMetric,
  { signal, report }: Task,
): Promise<Float64Array> {
  const first = packPoses([reference]);
  const compare = (rows: Uint32Array) =>
    computePool.run((remote) => remote.shapeValues(first, moved(takePoses(poses, rows)), encoding, metric), { signal });
  const values = new Float64Array(poseCount(poses));
  let done = 0;
  for await (const some of pipeline(batchesOf(allRows(values.length), BATCH), 2 * computePool.size, compare)) {
    values.set(some, done);
    report({ stage: 'Comparing shapes', fraction: (done += some.length) / values.length });
  }
  return values;
}
