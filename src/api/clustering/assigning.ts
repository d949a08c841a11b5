// Puts the molecules of another space into a space's clusters, as columns of that other space.

import { geometryBeside } from '../../engine/cluster-inputs.ts';
import { toolInputs } from '../../engine/tool-inputs.ts';
import { distancesToCenters } from '../../methods/clusterings/centers.ts';
import { measureOptions } from '../../methods/measure.ts';
import { cellText } from '../../model/column.ts';
import { countIn } from '../../model/contents.ts';
import { withResult, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { eachRow } from '../rows.ts';
import { requestBehind, type ClusterTable } from './cluster-columns.ts';
import { assignToNearest, type ClusterRequest } from './clustering.ts';

interface Assignment {
  /** −1 for no cluster. */
  readonly codes: Int32Array;
  readonly distances: Float64Array;
  /** How many fit badly, as a sentence. */
  readonly misfits: string;
}

type Parties = Readonly<{ space: Space; other: Space; table: ClusterTable; request: ClusterRequest }>;

async function byDescriptor({ space, other, table, request }: Parties, id: string, task: Task): Promise<Assignment> {
  const { measure } = request;
  const { centers } = table;
  const own = await (await toolInputs(space, { measure }, task)).descriptor(id);
  const theirs = await (await toolInputs(other, { measure }, task)).descriptor(id);
  const labelOf = new Map<string, number>();
  await eachRow(centers.length, task, (label) => labelOf.set(cellText(own, centers[label]), label));
  const codes = new Int32Array(await eachRow(other.size, task, (row) => labelOf.get(cellText(theirs, row)) ?? -1));
  const geometry = await geometryBeside(space, other, measure, task);
  const distances = await distancesToCenters(geometry, { labels: codes, centers }, task, space.size);
  const novel = codes.filter((code) => code < 0).length;
  return { codes, distances, misfits: `${countOf(novel, 'molecule')} with a new scaffold joined none` };
}

async function byDistance({ space, other, table, request }: Parties, task: Task): Promise<Assignment> {
  const { labels, distances } = await assignToNearest(space, other, request.measure, table.centers, task);
  await breathe(task.signal);
  const { radius } = request.values;
  const reaches = new Float64Array(table.centers.length).fill(Number(radius ?? 0));
  if (radius === undefined)
    table.names.codes.forEach((code, row) => (reaches[code] = Math.max(reaches[code], table.distances[row])));
  const outside = distances.filter((distance, row) => distance > reaches[labels[row]]).length;
  const where = radius === undefined ? 'further from the centre than any member' : `outside the radius of ${radius}`;
  return {
    codes: new Int32Array(labels),
    distances,
    misfits: `Of those, ${formatCount(outside)} ${outside === 1 ? 'lies' : 'lie'} ${where}`,
  };
}

/** Gives the function that adds the result to `other`. */
export async function assignSpace(space: Space, table: ClusterTable, other: Space, task: Task) {
  const request = requestBehind(space, table);
  const parties = { space, other, table, request };
  const shared = request.method.sharedDescriptor?.(request.values);
  const { codes, distances, misfits } = await (shared
    ? byDescriptor(parties, shared, task)
    : byDistance(parties, task));
  const assigned = countIn(space, codes.filter((code) => code >= 0).length);
  const clusters = countOf(table.centers.length, 'cluster');
  const summary = `Assigned ${assigned} of ${other.name} to the ${clusters} of ${space.name}. ${misfits}`;
  const parameters = { assignedTo: space.name, method: request.method.id, ...measureOptions(request.measure) };
  return (now: Space) =>
    withResult(now, { operation: 'cluster', summary, parameters }, [
      { kind: 'text', name: 'Assigned cluster', codes, labels: table.names.labels },
      { kind: 'number', name: 'Distance to assigned centre', values: distances },
    ]);
}
