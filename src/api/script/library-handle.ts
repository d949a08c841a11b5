import { averagesOf, type Library } from '../../model/library/library.ts';
import { refuseUnknownOptions } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { textAt } from '../../model/texts.ts';
import * as operations from '../library/library.ts';
import { moleculesIn } from '../opening.ts';
import { CONTROL_OPTIONS, type Control, type Page } from '../page.ts';
import { eachRow } from '../rows.ts';
import { spaceOf } from './space-caller.ts';
import { SpaceHandle } from './space-handle.ts';

/** A library, as a script sees it. The spaces that it gives are not listed until their `show` is called. */
export class LibraryHandle {
  readonly #page: Page;
  #library: Library;

  constructor(page: Page, library: Library) {
    this.#page = page;
    this.#library = library;
  }

  get id(): string {
    return this.#library.id;
  }

  get name(): string {
    return this.#library.name;
  }

  get total(): number {
    return this.#library.total;
  }

  get rejected(): number {
    return this.#library.rejected;
  }

  get isEstimated(): boolean {
    return this.#library.isEstimated;
  }

  get warnings(): string[] {
    return [...this.#library.warnings];
  }

  async stats(options: Control = {}) {
    const { ids, counts, representatives } = this.#library.clusters;
    const averages = averagesOf(this.#library.clusters);
    const statsAt = (place: number) => ({
      id: ids[place],
      count: counts[place],
      representative: { smiles: textAt(representatives.smiles, place), id: textAt(representatives.ids, place) },
      averages: Object.fromEntries(averages.map(({ name, values }) => [name, values[place]])),
    });
    return this.#run(options, (task) => eachRow(ids.length, task, statsAt));
  }

  async representatives(options: Control = {}): Promise<SpaceHandle> {
    return this.#space(options, (held, task) => operations.topSpace(this.#library, held, task));
  }

  async clusters(ids: ArrayLike<number>, options: Control = {}): Promise<SpaceHandle> {
    return this.#space(options, (held, task) => operations.clusterSpace(this.#library, ids, held, task));
  }

  async sample(id: number | ArrayLike<number>, n: number, seed?: number, options: Control = {}): Promise<SpaceHandle> {
    const ids = typeof id === 'object' ? id : [id];
    return this.#space(options, (held, task) => operations.sampleSpace(this.#library, ids, { n, seed }, held, task));
  }

  /** One row of each list for each query. */
  async nearest(query: string | SpaceHandle, n = 1, options: Control = {}) {
    const queries = typeof query === 'string' ? query : spaceOf(query);
    return this.#run(options, async (task) => {
      const found = await operations.nearestClusters(this.#library, queries, n, task);
      const rowsOf = (values: Float64Array) =>
        eachRow(typeof queries === 'string' ? 1 : queries.size, task, (row) =>
          values.slice(row * found.n, (row + 1) * found.n),
        );
      return { by: found.by, ids: await rowsOf(found.ids), distances: await rowsOf(found.distances) };
    });
  }

  async export(ids: ArrayLike<number>, format: operations.ClustersFormat, options: Control = {}): Promise<Blob> {
    return this.#run(options, (task) => operations.exportClusters(this.#library, ids, format, task));
  }

  async exportZip(layout: operations.FolderLayout, options: Control = {}): Promise<Blob> {
    return this.#run(options, (task) => operations.exportZip(this.#library, layout, task));
  }

  async exportTo(
    directory: FileSystemDirectoryHandle,
    layout: operations.FolderLayout,
    options: Control = {},
  ): Promise<string> {
    if (!(directory instanceof FileSystemDirectoryHandle))
      throw new Error('exportTo() takes a directory handle first.');
    return this.#run(options, (task) => operations.exportToDirectory(this.#library, layout, directory, task));
  }

  exportModel(): Promise<Blob> {
    return operations.exportModel(this.#library);
  }

  async exportRejected(options: Control = {}): Promise<Blob> {
    return this.#run(options, (task) => operations.exportRejected(this.#library, task));
  }

  async rename(name: string): Promise<void> {
    if (typeof name !== 'string') throw new Error('rename() takes a string.');
    await operations.renameLibrary(this.id, name);
    this.#library = { ...this.#library, name: name.trim() };
    await this.#page.reviewLibraries();
  }

  async delete(): Promise<void> {
    await operations.deleteLibrary(this.id);
    await this.#page.reviewLibraries();
  }

  async #space(control: Control, open: (held: number, task: Task) => Promise<Space>): Promise<SpaceHandle> {
    const held = moleculesIn(this.#page.spaces());
    return new SpaceHandle(this.#page, await this.#run(control, (task) => open(held, task)));
  }

  #run<T>(control: Control, work: (task: Task) => Promise<T>): Promise<T> {
    refuseUnknownOptions(control, CONTROL_OPTIONS);
    return this.#page.run(this.name, work, control);
  }
}
