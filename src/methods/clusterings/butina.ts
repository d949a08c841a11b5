import type { Clustering } from './clustering.ts';
import { leadersOf, radius } from './leaders.ts';

const parameters = { radius };

/** The rows with most neighbours first. Ties go to the later row, as in RDKit. */
function butinaOrder(counts: Uint32Array): Uint32Array {
  const ends = new Uint32Array(counts.length + 1);
  for (let row = 0; row < counts.length; row++) ends[counts[row]]++;
  for (let count = counts.length - 1; count >= 0; count--) ends[count] += ends[count + 1];
  const order = new Uint32Array(counts.length);
  for (let row = 0; row < counts.length; row++) order[--ends[counts[row]]] = row;
  return order;
}

export const butina: Clustering<typeof parameters> = {
  id: 'butina',
  label: 'Butina',
  help: 'The molecules with most neighbours become centres, and each takes those of its neighbours that are still free.',
  citation: 'Butina, J. Chem. Inf. Comput. Sci. 1999, 39, 747',
  parameters,
  async run(inputs, values, task) {
    const geometry = await inputs.geometry();
    const counts = await geometry.neighborCounts(values.radius, task);
    const order = butinaOrder(counts);
    // Under a symmetric metric, a molecule that reaches none is reached by none, so it needs no second look.
    const linked = geometry.isSymmetric ? order.filter((row) => counts[row] > 0) : order;
    const { labels, centers: leaders } = await leadersOf(geometry, linked, values.radius, task);
    const loners = order.subarray(linked.length);
    const centers = new Uint32Array(leaders.length + loners.length);
    centers.set(leaders);
    loners.forEach((row, i) => (centers[(labels[row] = leaders.length + i)] = row));
    return { labels, centers };
  },
};
