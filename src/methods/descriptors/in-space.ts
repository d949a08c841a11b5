import type { Space } from '../../model/space.ts';

/** The name of the column that holds each descriptor that a space has, by the descriptor's id. */
export function descriptorsIn({ steps, columns }: Space): Map<string, string> {
  // A later step may have dropped a column, and a still later one may have used its name again.
  const writers = new Map<string, unknown>();
  for (const { operation, parameters, columns: written = [] } of steps) {
    const ids = operation === 'describe' && Array.isArray(parameters.descriptors) ? parameters.descriptors : [];
    written.forEach((name, i) => writers.set(name, ids[i]));
  }
  return new Map(
    columns.flatMap(({ name }) => {
      const id = writers.get(name);
      return typeof id === 'string' ? [[id, name]] : [];
    }),
  );
}
