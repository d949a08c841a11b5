import type { Geometry } from '../../model/geometry.ts';
import type { NeighborGraph } from '../../model/results.ts';
import { subsetOf, type Space } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { identitiesOf } from '../identity.ts';

const ROWS_A_BREATH = 256;

/**
 * The neighbours that the measure cannot tell from a query. A distance of 0 would be the wrong test: under Russel no
 * molecule has it even to itself, and under Tversky a fragment may have it to the whole.
 */
function lookAlikes(geometry: Geometry, query: number, neighbors: Uint32Array): number[] {
  const fromQuery = geometry.distanceFrom(query);
  const own = fromQuery(query);
  if (fromQuery(neighbors[0]) > own) return [];
  return [...neighbors].filter((row) => {
    if (fromQuery(row) !== own) return false;
    const fromRow = geometry.distanceFrom(row);
    return fromRow(query) === own && fromRow(row) === own;
  });
}

/**
 * By row of `added`, its twin among `mapped`, if it has one. Where several look alike, as stereoisomers do to most
 * fingerprints, it is the first with the same structure, or else the first.
 */
export async function twinsOf(mapped: Space, added: Space, geometry: Geometry, graph: NeighborGraph, task: Task) {
  const twins = new Int32Array(added.size).fill(-1);
  const doubts = new Map<number, number[]>();
  for (let row = 0; row < added.size; row++) {
    if (row % ROWS_A_BREATH === 0) await breathe(task.signal);
    const alike = lookAlikes(geometry, mapped.size + row, graph.rows.subarray(row * graph.k, (row + 1) * graph.k));
    twins[row] = alike.at(0) ?? -1;
    if (alike.length > 1) doubts.set(row, alike);
  }
  const candidates = [...new Set([...doubts.values()].flat())];
  const [own, theirs] = await identitiesOf(
    [subsetOf(added, Uint32Array.from(doubts.keys()), ''), subsetOf(mapped, Uint32Array.from(candidates), '')],
    'structure',
    task,
  );
  const identityOf = new Map(candidates.map((row, i) => [row, theirs[i]]));
  [...doubts].forEach(([row, alike], i) => {
    twins[row] = alike.find((each) => identityOf.get(each) === own[i]) ?? alike[0];
  });
  return twins;
}
