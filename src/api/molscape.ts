import { loadSmiles } from '../engine/load.ts';
import type { SmilesList } from '../engine/smiles-list.ts';
import { refuseUnknownOptions } from '../model/parameters.ts';
import type { ReadOptions } from '../model/records.ts';
import type { Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { nameOf, open, type Input } from './operations.ts';
import type { Control, Page } from './page.ts';
import { SpaceHandle } from './space-handle.ts';

interface Arrival extends Control {
  readonly show?: boolean;
}

const ARRIVAL_OPTIONS = ['show', 'signal', 'onProgress'];

/** `window.molscape`. See docs/scripting.md. */
export function createMolscape(page: Page) {
  async function arrive(name: string, load: (task: Task) => Promise<Space>, { show = true, ...control }: Arrival) {
    return new SpaceHandle(page, await (show ? page.show(name, load, control) : page.run(name, load, control)));
  }

  return {
    async open(source: File | ArrayLike<File> | URL, options: ReadOptions & Arrival = {}): Promise<SpaceHandle> {
      refuseUnknownOptions(options, ['structureColumn', 'idColumn', ...ARRIVAL_OPTIONS]);
      const { structureColumn, idColumn, ...arrival } = options;
      const input = checkedInput(source);
      return arrive(nameOf(input), (task) => open(input, { structureColumn, idColumn }, task), arrival);
    },

    async fromSmiles(smiles: string[], options: Omit<SmilesList, 'smiles'> & Arrival = {}): Promise<SpaceHandle> {
      refuseUnknownOptions(options, ['ids', 'scores', ...ARRIVAL_OPTIONS]);
      const { ids, scores, ...arrival } = options;
      const list = checkedList({ smiles, ids, scores });
      return arrive('SMILES', (task) => loadSmiles('SMILES', list, task), arrival);
    },

    spaces: (): SpaceHandle[] => page.spaces().map((space) => new SpaceHandle(page, space)),
    idle: (): Promise<void> => page.idle(),
  };
}

function checkedInput(source: File | ArrayLike<File> | URL): Input {
  if (source instanceof URL) return source;
  const files = source instanceof File ? [source] : Array.from(source ?? []);
  if (files.length > 0 && files.every((file) => file instanceof File)) return files;
  throw new Error('open() takes a File, an array of one or more Files, or a URL object.');
}

/** A copy, so that the caller may change its arrays while the load runs. */
function checkedList({ smiles, ids, scores }: SmilesList): SmilesList {
  const isTexts = (list: unknown) => Array.isArray(list) && [...list].every((each) => typeof each === 'string');
  if (!isTexts(smiles)) throw new Error('fromSmiles() takes an array of strings.');
  if (ids && !isTexts(ids)) throw new Error('The option "ids" must be an array of strings.');
  for (const [name, list] of Object.entries({ ids, scores })) {
    if (list && list.length !== smiles.length) {
      throw new Error(`The option "${name}" has ${list.length} entries, but there are ${smiles.length} SMILES.`);
    }
  }
  const numbers = scores && Array.from(scores);
  if (numbers?.some((score) => score !== null && !Number.isNaN(score) && !Number.isFinite(score))) {
    throw new Error('The option "scores" must hold finite numbers, with null or NaN for a missing one.');
  }
  return { smiles: [...smiles], ids: ids && [...ids], scores: numbers };
}
