// The part of `window.molscape` that builds libraries.

import { unknownName } from '../../model/errors.ts';
import type { StreamOptions, StreamRun } from '../../model/library/streaming.ts';
import { refuseUnknownOptions } from '../../model/parameters.ts';
import type { Task } from '../../model/task.ts';
import { readModel } from '../library/library.ts';
import { ARRIVAL_OPTIONS, type Arrival, type CarryOut, type Page } from '../page.ts';
import { LibraryHandle } from './library-handle.ts';

type Files = File | ArrayLike<File>;

const OPTIONS = ['k', 'seed', 'features', 'm', 'structureColumn', 'idColumn', 'name', 'folder', 'model'];

const streaming = () => import('../library/streaming.ts');

function checkedFiles(source: Files): File[] {
  const files = source instanceof File ? [source] : Array.from(source ?? []);
  if (files.length > 0 && files.every((file) => file instanceof File)) return files;
  throw new Error('A library is built from a File, or from an array of one or more Files.');
}

async function modelIn(file: Blob | undefined) {
  if (file === undefined) return undefined;
  if (!(file instanceof Blob)) throw new Error('The option "model" must be a Blob or a File, as exportModel() gives.');
  return readModel(file);
}

export function streamCalls(page: Page) {
  return {
    async streamLibrary(source: Files, options: Omit<StreamOptions, 'model'> & Arrival & { model?: Blob } = {}) {
      refuseUnknownOptions(options, [...OPTIONS, ...ARRIVAL_OPTIONS]);
      const { show, signal, onProgress, model, ...choices } = options;
      const files = checkedFiles(source);
      async function work(task: Task, carryOut: CarryOut) {
        return carryOut(await (await streaming()).createRun(files, { ...choices, model: await modelIn(model) }, task));
      }
      return new LibraryHandle(page, await page.library(work, { show, signal, onProgress }));
    },

    unfinishedLibraries: async (): Promise<StreamRun[]> => (await streaming()).unfinishedRuns(),

    async resumeLibrary(id: string, options: Arrival & { files?: Files } = {}) {
      refuseUnknownOptions(options, ['files', ...ARRIVAL_OPTIONS]);
      const { files, ...arrival } = options;
      const given = files && checkedFiles(files);
      async function work(_: Task, carryOut: CarryOut) {
        const runs = await (await streaming()).unfinishedRuns();
        const run = runs.find((each) => each.id === id);
        if (!run)
          throw unknownName(
            'unfinished library',
            id,
            runs.map((each) => each.id),
          );
        if (run.isRunning) throw new Error(`"${run.name}" is being written, perhaps in another tab.`);
        return carryOut(run, given);
      }
      return new LibraryHandle(page, await page.library(work, arrival));
    },

    async discardLibrary(id: string): Promise<void> {
      await (await streaming()).discardRun(id);
      await page.reviewLibraries();
    },
  };
}
