// A clustering as columns and a step, and back again. The panel reads nothing else, so it survives undo and reload.

import { clusterInputs } from '../../engine/cluster-inputs.ts';
import { descriptorColumns } from '../../engine/descriptors.ts';
import { distancesToCenters } from '../../methods/clusterings/centers.ts';
import type { Cut, Scan } from '../../methods/clusterings/clustering.ts';
import { measureOptions } from '../../methods/measure.ts';
import { allRows, batchesOf, maskOf } from '../../model/arrays.ts';
import { cellText, type Column, type TextColumn } from '../../model/column.ts';
import { countIn } from '../../model/contents.ts';
import { groupsOf, membersOf, placesBySize, type Groups } from '../../model/groups.ts';
import { lastOwnStep, withResult, type Molecules, type Space, type Step } from '../../model/space.ts';
import { medianOf } from '../../model/statistics.ts';
import { breathe, type Task } from '../../model/task.ts';
import { indexOfText, packTexts, textAt, textCount, TextsBuilder, type Texts } from '../../model/texts.ts';
import type { Tree } from '../../model/tree.ts';
import { countOf } from '../../model/wording.ts';
import { clusterRequest, type ClusterRequest } from './clustering.ts';

/** A space's own clusters. The largest has label 0, and is named "1". */
export interface ClusterTable {
  readonly step: Step;
  readonly names: TextColumn;
  readonly groups: Groups;
  /** By row. */
  readonly distances: Float64Array;
  /** By label, like the next two. */
  readonly centers: Uint32Array;
  readonly sizes: Float64Array;
  /** The mean distance of the other members to the centre. NaN if there are none. */
  readonly spreads: Float64Array;
  readonly scan?: Scan;
}

const BATCH = 10_000;

async function numbersUpTo(count: number, { signal }: Task): Promise<Texts> {
  const builder = new TextsBuilder();
  for (const labels of batchesOf(allRows(count), BATCH)) {
    await breathe(signal);
    for (const label of labels) builder.push(String(label + 1));
  }
  return builder.finish();
}

/** Clusters a space, and gives the function that adds the result to it. `earlier` is kept if there is no new scan. */
export async function clusterSpace(space: Space, request: ClusterRequest, task: Task, earlier?: Scan) {
  const { method, values, measure, cut, score } = request;
  const inputs = await clusterInputs(space, request, task);
  const { labels, centers, scan = earlier } = await method.run(inputs, values, task);
  const distances = await distancesToCenters(await inputs.geometry(), { labels, centers }, task);
  const places = placesBySize(groupsOf(labels, centers.length));
  const isCenter = new Int32Array(maskOf(centers, space.size));
  const codes = new Int32Array(labels).map((label) => places[label]);
  const columns: Column[] = [
    { kind: 'text', name: 'Cluster', codes, labels: await numbersUpTo(centers.length, task) },
    { kind: 'number', name: 'Distance to centre', values: distances },
    { kind: 'text', name: 'Cluster centre', codes: isCenter, labels: packTexts(['no', 'yes']) },
  ];
  const summary = `Grouped ${countIn(space, space.size)} into ${countOf(centers.length, 'cluster')}: ${method.label}`;
  const scoring = score && { score: score.column, best: score.best };
  const parameters = { method: method.id, ...values, ...cut, ...measureOptions(measure), ...scoring, scan };
  return (now: Space) => withResult(now, { operation: 'cluster', summary, parameters }, columns);
}

/** Assigning to the clusters of another space is a step of the same operation. */
export function lastClusterStep(space: Space, kind: 'own' | 'assigned'): Step | undefined {
  const steps = space.steps.filter(
    ({ operation, parameters }) => operation !== 'cluster' || 'assignedTo' in parameters === (kind === 'assigned'),
  );
  return lastOwnStep({ ...space, steps }, 'cluster');
}

/** Storing a column renumbers its codes, so they are read from the names. Nothing if those are not 1, 2, 3, … */
function inOrderOfName(column: TextColumn): TextColumn | undefined {
  const numbers = allRows(textCount(column.labels)).map((code) => Number(textAt(column.labels, code)) - 1);
  if (numbers.every((number, code) => number === code)) return column;
  if (numbers.toSorted().some((number, place) => number !== place)) return undefined;
  const labels = packTexts(Array.from(numbers, (_, label) => String(label + 1)));
  return { ...column, codes: column.codes.map((code) => numbers[code]), labels };
}

function tabulate(
  step: Step,
  given: TextColumn,
  distances: Float64Array,
  isCenter: TextColumn,
): ClusterTable | undefined {
  const names = inOrderOfName(given);
  if (!names) return undefined;
  const { codes } = names;
  const count = textCount(names.labels);
  const yes = indexOfText(isCenter.labels, 'yes');
  const groups = groupsOf(codes, count);
  const [centers, sums] = [new Uint32Array(count), new Float64Array(count)];
  for (let row = 0; row < codes.length; row++) {
    if (isCenter.codes[row] === yes) centers[codes[row]] = row;
    else sums[codes[row]] += distances[row];
  }
  const sizes = sums.map((_, label) => groups.offsets[label + 1] - groups.offsets[label]);
  const spreads = sums.map((sum, label) => sum / (sizes[label] - 1));
  return { step, names, groups, distances, centers, sizes, spreads, scan: step.parameters.scan as Scan | undefined };
}

const tables = new WeakMap<TextColumn, ClusterTable | undefined>();

/** The latest clustering that was made in this very space. It is the same object for as long as its columns are. */
export function clustersOf(space: Space): ClusterTable | undefined {
  const step = lastClusterStep(space, 'own');
  const [names, distances, isCenter] = (step?.columns ?? []).map((name) =>
    space.columns.find((column) => column.name === name),
  );
  if (!step || names?.kind !== 'text' || distances?.kind !== 'number' || isCenter?.kind !== 'text') return undefined;
  if (!tables.has(names)) tables.set(names, tabulate(step, names, distances.values, isCenter));
  return tables.get(names);
}

/** The request that made the clusters, or the same with another cut. */
export function requestBehind(space: Space, { step }: ClusterTable, cut?: Cut): ClusterRequest {
  const dropped = cut ? ['scan', 'k', 'radius'] : ['scan'];
  const options = Object.entries(step.parameters).filter(([name]) => !dropped.includes(name));
  return clusterRequest(space, { ...Object.fromEntries(options), ...cut });
}

export async function treeBehind(space: Space, table: ClusterTable, task: Task): Promise<Tree | undefined> {
  const request = requestBehind(space, table);
  return request.method.tree?.(await clusterInputs(space, request, task), request.values, task);
}

/** For each cluster, the median of the values that its members have. */
export async function mediansOf({ groups, sizes }: ClusterTable, values: Float64Array, signal: AbortSignal) {
  const medians = new Float64Array(sizes.length);
  for (let label = 0; label < sizes.length; label++) {
    await breathe(signal);
    medians[label] = medianOf(values, membersOf(groups, label));
  }
  return medians;
}

/** A text descriptor of one molecule, without computing it for all. Empty if the molecule has none. */
export async function descriptorAt({ source, rows }: Molecules, row: number, id: string, task: Task): Promise<string> {
  const [column] = await descriptorColumns({ source, rows: rows.slice(row, row + 1) }, [id], task);
  return cellText(column, 0);
}
