import { canonicalSmilesOf, fingerprintsOf } from '../engine/chemistry.ts';
import { neighborGraph } from '../engine/neighbors.ts';
import { allRows, batchesOf, rowsWith } from '../model/arrays.ts';
import { cellText, type Column } from '../model/column.ts';
import { bitsOf } from '../model/fingerprints.ts';
import { matchTable, withJoin } from '../model/join.ts';
import { refuseUnknownOptions } from '../model/parameters.ts';
import type { Coordinates } from '../model/results.ts';
import { workspaceOf } from '../model/sheet.ts';
import { columnNames, columnOf, createSpace, subsetOf, type Space, type Step } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { exportSpace } from './export.ts';
import { correct, readPlainTable, type Correction } from './opening.ts';
import { projectionRequest, takeMeasure, type Options } from './operations.ts';
import { CONTROL_OPTIONS, type Control, type Page } from './page.ts';

/** A space, as a script sees it. Every array that it returns is the caller's own. */
export class SpaceHandle {
  readonly #page: Page;
  readonly #initial: Space;

  constructor(page: Page, space: Space) {
    this.#page = page;
    this.#initial = space;
  }

  /** A listed space gains columns as the user works. */
  get #space(): Space {
    return this.#page.spaces().find(({ id }) => id === this.#initial.id) ?? this.#initial;
  }

  get name(): string {
    return this.#space.name;
  }

  get size(): number {
    return this.#space.size;
  }

  get columnNames(): string[] {
    return columnNames(this.#space);
  }

  get report() {
    const { read, loaded, rejected } = this.#space.report;
    return { read, loaded, rejected: rejected.map(({ record, text, reason }) => ({ record, text, reason })) };
  }

  get warnings(): string[] {
    return [...this.#space.molecules.source.reading.warnings];
  }

  get steps(): Step[] {
    return structuredClone([...this.#space.steps]);
  }

  async smiles(options: Control = {}): Promise<string[]> {
    return this.#run(options, (task) => canonicalSmilesOf(this.#space.molecules, task));
  }

  async ids(options: Control = {}): Promise<string[]> {
    return this.#run(options, (task) => textsOf(this.#space.ids, task));
  }

  async column(name: string, options: Control = {}): Promise<Float64Array | (string | null)[]> {
    const column = columnOf(this.#space, name);
    return this.#run(options, async (task) =>
      column.kind === 'number' ? column.values.slice() : (await textsOf(column, task)).map((text) => text || null),
    );
  }

  async features(given: Options & Control = {}, options: Control = {}): Promise<Uint8Array[]> {
    const { signal, onProgress, ...declared } = given;
    const [features] = takeMeasure({ features: declared });
    return this.#run({ signal, onProgress, ...options }, async (task) => {
      const fingerprints = await fingerprintsOf(this.#space.molecules, features, task);
      return eachRow(this.size, task, (row) => {
        const dense = new Uint8Array(fingerprints.width);
        for (const bit of bitsOf(fingerprints, row)) dense[bit] = 1;
        return dense;
      });
    });
  }

  async neighbors(options: Options & Control = {}): Promise<{ rows: Uint32Array[]; distances: Float64Array[] }> {
    const [features, { k: wanted, seed: _seed, ...control }] = takeMeasure(options);
    const most = wholeNumber('The option "k"', wanted);
    return this.#run(control, async (task) => {
      const { size, k, rows, distances } = await neighborGraph(this.#space.molecules, features, most, task);
      return {
        rows: await eachRow(size, task, (row) => rows.slice(row * k, (row + 1) * k)),
        distances: await eachRow(size, task, (row) => distances.slice(row * k, (row + 1) * k)),
      };
    });
  }

  async project({ signal, onProgress, ...options }: Options & Control = {}): Promise<Coordinates> {
    const { x, y } = await this.#page.map(this.#space, projectionRequest(options), { signal, onProgress });
    return { x: x.slice(), y: y.slice() };
  }

  subset(rows: ArrayLike<number> | ArrayLike<boolean>): SpaceHandle {
    const space = this.#space;
    return new SpaceHandle(this.#page, subsetOf(space, checkedRows(rows, space.size), `${space.name} (subset)`));
  }

  chunks(size: number): SpaceHandle[] {
    return batchesOf(allRows(this.size), wholeNumber('The size of a chunk', size)).map((rows) => this.subset(rows));
  }

  async join(file: File, { key, sheet, ...control }: { key?: string; sheet?: string } & Control = {}) {
    if (!(file instanceof File)) throw new Error('join() takes a File that holds a table.');
    return this.#run(control, async ({ signal }) => {
      const table = await readPlainTable(file, sheet, signal);
      const match = await matchTable(this.#space, table, key, signal);
      const { rows: _rows, ...report } = match;
      return {
        ...report,
        space: new SpaceHandle(this.#page, createSpace(withJoin(this.#space, file.name, table, match))),
      };
    });
  }

  async correct(correction: Correction, options: Control = {}): Promise<SpaceHandle> {
    refuseUnknownOptions(correction, ['record', 'structure', 'values']);
    return new SpaceHandle(
      this.#page,
      await this.#run(options, ({ signal }) => correct(this.#space, correction, signal)),
    );
  }

  /** Lists the space on the page, and starts its map. */
  async show(): Promise<void> {
    await this.#page.show(this.name, () => Promise.resolve(workspaceOf(this.#space)), {});
  }

  async export(format: string, { signal, onProgress, ...options }: Options & Control = {}): Promise<Blob> {
    return this.#run({ signal, onProgress }, (task) => exportSpace(this.#space, format, options, task));
  }

  #run<T>(control: Control, work: (task: Task) => Promise<T>): Promise<T> {
    refuseUnknownOptions(control, CONTROL_OPTIONS);
    return this.#page.run(this.name, work, control);
  }
}

async function eachRow<T>(size: number, { signal }: Task, compute: (row: number) => T): Promise<T[]> {
  const results: T[] = [];
  for (let row = 0; row < size; row++) {
    if (row % 1024 === 0) await breathe(signal);
    results.push(compute(row));
  }
  return results;
}

function textsOf(column: Column, task: Task): Promise<string[]> {
  const size = column.kind === 'text' ? column.codes.length : column.values.length;
  return eachRow(size, task, (row) => cellText(column, row));
}

function wholeNumber(what: string, value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1) return value;
  throw new Error(`${what} must be a whole number of 1 or more, not ${JSON.stringify(value)}.`);
}

function checkedRows(given: ArrayLike<unknown>, size: number): Uint32Array {
  if (typeof given !== 'object' || typeof given?.length !== 'number') {
    throw new Error('A subset takes an array of rows, or of one boolean for each molecule.');
  }
  const rows = Array.from(given);
  if (rows.length > 0 && rows.every((flag) => typeof flag === 'boolean')) {
    if (rows.length !== size)
      throw new Error(`The mask has ${rows.length} entries, but the space has ${size} molecules.`);
    return rowsWith(Uint8Array.from(rows, Number), 1);
  }
  return Uint32Array.from(rows, (row) => {
    if (typeof row === 'number' && Number.isInteger(row) && row >= 0 && row < size) return row;
    throw new Error(`There is no row ${String(row)} in a space of ${size} molecules. Rows count from 0.`);
  });
}
