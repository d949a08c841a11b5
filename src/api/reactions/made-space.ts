import { recorded, type Space, type Step } from '../../model/space.ts';

/** Molecules that were loaded from a list of our own making, with the story of where they came from. */
export function madeFrom(
  loaded: Space,
  parents: readonly Space[],
  warnings: readonly string[],
  { summary, parameters }: Pick<Step, 'summary' | 'parameters'>,
): Space {
  const { source, rows } = loaded.molecules;
  const spaces = parents.map(({ name, size }) => ({ name, size }));
  return {
    ...loaded,
    molecules: { source: { ...source, reading: { ...source.reading, warnings } }, rows },
    steps: [recorded({ operation: 'combine', summary, parameters: { ...parameters, spaces } })],
  };
}
