import { loadSmiles } from '../../engine/loading/load.ts';
import type { SmilesList } from '../../engine/loading/smiles-list.ts';
import { hasNoStructures, messageOf, NoStructures } from '../../model/errors.ts';
import { refuseUnknownOptions } from '../../model/parameters.ts';
import type { ImportOptions } from '../../model/records.ts';
import { workspaceOf, type Workspace } from '../../model/sheet.ts';
import type { Task } from '../../model/task.ts';
import { listLibraries, openLibrary, reopenLibrary, type LibrarySource } from '../library/library.ts';
import {
  checkedInput,
  IMPORT_OPTION_TYPES,
  IMPORT_OPTIONS,
  moleculesIn,
  nameOf,
  open,
  restore,
  save,
} from '../opening.ts';
import { ARRIVAL_OPTIONS, CONTROL_OPTIONS, type Arrival, type Control, type Page } from '../page.ts';
import { LibraryHandle } from './library-handle.ts';
import { quantizerInterface } from './quantizing.ts';
import { SpaceHandle } from './space-handle.ts';
import { streamCalls } from './stream-calls.ts';

interface ListOptions {
  readonly ids?: readonly string[];
  readonly scores?: ArrayLike<number | null>;
}

/** `window.molscape`. See docs/scripting.md. */
export function createMolscape(page: Page) {
  const held = () => moleculesIn(page.spaces());

  async function arrive(
    name: string,
    load: (task: Task) => Promise<Workspace>,
    { show = true, signal, onProgress }: Arrival,
  ) {
    const control = { signal, onProgress };
    const { sheets, active } = await (show ? page.show(name, load, control) : page.run(name, load, control));
    const all = sheets.map(({ space }) => new SpaceHandle(page, space));
    return { all, active: all.at(active) };
  }

  async function arriveOne(...request: Parameters<typeof arrive>): Promise<SpaceHandle> {
    const { active } = await arrive(...request);
    if (!active) throw new Error('This workspace holds no space.');
    return active;
  }

  return {
    async open(source: File | ArrayLike<File> | URL, options: ImportOptions & Arrival = {}): Promise<SpaceHandle> {
      refuseUnknownOptions(options, [...IMPORT_OPTIONS, ...ARRIVAL_OPTIONS]);
      const { show, signal, onProgress, ...choices } = options;
      for (const [name, type] of Object.entries(IMPORT_OPTION_TYPES)) {
        const value: unknown = Reflect.get(choices, name);
        if (value !== undefined && typeof value !== type) throw new Error(`The option "${name}" must be a ${type}.`);
      }
      if (![undefined, 'similarity', 'distance'].includes(choices.holds))
        throw new Error('The option "holds" must be "similarity" or "distance".');
      const input = checkedInput(source);
      return arriveOne(nameOf(input), (task) => open(input, choices, held(), task).catch(withHint), {
        show,
        signal,
        onProgress,
      });
    },

    async fromSmiles(smiles: string[], options: ListOptions & Arrival = {}): Promise<SpaceHandle> {
      refuseUnknownOptions(options, ['ids', 'scores', ...ARRIVAL_OPTIONS]);
      const list = checkedList(smiles, options);
      return arriveOne('SMILES', async (task) => workspaceOf(await loadSmiles('SMILES', list, held(), task)), options);
    },

    ...streamCalls(page),

    /** A string is the id of a library that `libraries` lists. */
    async openLibrary(source: LibrarySource | string, options: Arrival = {}): Promise<LibraryHandle> {
      refuseUnknownOptions(options, ARRIVAL_OPTIONS);
      const library = await page.library(
        (task) => (typeof source === 'string' ? reopenLibrary(source, task) : openLibrary(source, task)),
        options,
      );
      return new LibraryHandle(page, library);
    },

    async libraries() {
      return (await listLibraries()).map(({ id, name, size }) => ({ id, name, isFinished: Boolean(size), ...size }));
    },

    spaces: (): SpaceHandle[] => page.spaces().map((space) => new SpaceHandle(page, space)),
    idle: (): Promise<void> => page.idle(),
    quantizer: quantizerInterface(page),

    async save(options: Control = {}): Promise<Blob> {
      refuseUnknownOptions(options, CONTROL_OPTIONS);
      return page.run('Workspace', (task) => save(page.workspace(), task), options);
    },

    async restore(workspace: Blob, options: Arrival = {}): Promise<SpaceHandle[]> {
      refuseUnknownOptions(options, ARRIVAL_OPTIONS);
      if (!(workspace instanceof Blob)) throw new Error('restore() takes a Blob or a File, as save() gives.');
      return (await arrive('the workspace', (task) => restore(workspace, task), options)).all;
    },
  };
}

function withHint(error: unknown): never {
  if (!hasNoStructures(error)) throw error;
  throw new NoStructures(`${messageOf(error)} To open it as ids and values alone, pass the option structures: false.`);
}

/** A copy, so that the caller may change its arrays while the load runs. */
function checkedList(smiles: string[], { ids, scores }: ListOptions): SmilesList {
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
  const values = numbers && Float64Array.from(numbers, (score) => score ?? NaN);
  const columns = values ? [{ kind: 'number' as const, name: 'score', values }] : [];
  return { smiles: [...smiles], ids: ids && [...ids], columns, activityColumn: columns.at(0)?.name };
}
