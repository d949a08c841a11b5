import { allRows, batchesOf } from '../../model/arrays.ts';
import { refuseUnknownOptions } from '../../model/parameters.ts';
import { createSpace, subsetOf, type Space } from '../../model/space.ts';
import type { Combination } from '../comparing/combining.ts';
import { withConversion, withDescriptors } from '../describing.ts';
import { joinFeatures, joinTable, type TableOptions } from '../joining.ts';
import { correct, moleculesIn, type Correction } from '../opening.ts';
import type { Options } from '../operations.ts';
import { wholeNumber } from '../options.ts';
import type { Control } from '../page.ts';
import { checkedRows } from '../rows.ts';
import * as later from './on-demand.ts';
import { callerOf, spaceIfAny, spaceOf, type Call } from './space-caller.ts';
import { SpaceQuestions } from './space-questions.ts';

/** A space, as a script sees it. To the questions, this adds the calls that make new spaces. */
export class SpaceHandle extends SpaceQuestions {
  readonly #caller = callerOf(this);

  async withDescriptors(names: readonly string[], options: Control = {}): Promise<SpaceHandle> {
    return this.#derived(await this.#caller.run(options, (task) => withDescriptors(this.#caller.space, names, task)));
  }

  withConversion(options: Options): SpaceHandle {
    return this.#derived(withConversion(this.#caller.space, options));
  }

  async withRGroups(call: Call = {}): Promise<SpaceHandle> {
    return this.#derived(await this.#caller.ask(later.withRGroups, call));
  }

  async withSplit({ signal, onProgress, targets, ...options }: Call = {}): Promise<SpaceHandle> {
    const space = this.#caller.space;
    return this.#caller.run({ signal, onProgress }, async (task) => {
      const request = await later.splitRequest(space, options, spaceIfAny(targets));
      return this.#derived(await later.withSplit(space, request, await later.splitRows(space, request, task)));
    });
  }

  async align(reference: unknown, call: Call = {}): Promise<SpaceHandle> {
    return this.#derived(await this.#caller.askAgainst(reference, later.align, call));
  }

  async withConformers(call: Call = {}) {
    const made = await this.#caller.ask(later.withConformers, call);
    return { ...made, space: this.#derived(made.space) };
  }

  async concat(other: SpaceHandle, options: Call = {}): Promise<SpaceHandle> {
    return this.#combined('concat', [other], options);
  }

  async subtract(other: SpaceHandle, options: Call = {}): Promise<SpaceHandle> {
    return this.#combined('subtract', [other], options);
  }

  async intersect(other: SpaceHandle, options: Call = {}): Promise<SpaceHandle> {
    return this.#combined('intersect', [other], options);
  }

  async deduplicate(options: Call = {}): Promise<SpaceHandle> {
    return this.#combined('deduplicate', [], options);
  }

  async carve(other: SpaceHandle, call: Call = {}): Promise<SpaceHandle> {
    return this.#derived(await this.#caller.askBeside(other, later.carve, call));
  }

  /** The products of a reaction. This space is its first reactant, and `with` the others, unless they are this too. */
  async enumerate(reaction: string | SpaceHandle, { with: others = [], ...call }: Call = {}): Promise<SpaceHandle> {
    const { enumerate, planOf, schemeIn } = await import('../reactions/enumerating.ts');
    const given = typeof reaction === 'string' ? reaction : spaceOf(reaction);
    const spaces = [this, others].flat().map(spaceOf);
    const library = await this.#caller.ask(async (_, options, task) => {
      const plan = await planOf(await schemeIn(given, task.signal), spaces, task);
      return enumerate(plan, options, moleculesIn(this.#caller.page.spaces()), task);
    }, call);
    return this.#derived(library);
  }

  /** The molecules that play a role in these reactions. */
  async molecules(role: string, call: Call = {}): Promise<SpaceHandle> {
    const { roleNamed, spaceOfRole } = await import('../reactions/role-space.ts');
    const held = moleculesIn(this.#caller.page.spaces());
    return this.#derived(
      await this.#caller.ask((space, options, task) => spaceOfRole(space, roleNamed(role), options, held, task), call),
    );
  }

  /** A copy that is not listed, under another name if one is given. */
  copy(name: string = this.name): SpaceHandle {
    if (typeof name !== 'string' || name.trim() === '') throw new Error('A name must be a string that is not empty.');
    return this.#derived({ ...this.#caller.space, name });
  }

  /** As an array's `slice`. */
  slice(start?: number, end?: number): SpaceHandle {
    if (![start, end].every((each) => each === undefined || Number.isInteger(each)))
      throw new Error('A slice takes whole numbers.');
    const rows = allRows(this.size).slice(start, end);
    const rule = { by: 'position', start: rows[0] ?? 0, end: (rows[0] ?? 0) + rows.length, step: 1 };
    return new SpaceHandle(this.#caller.page, subsetOf(this.#caller.space, rows, `${this.name} (subset)`, rule));
  }

  subset(rows: ArrayLike<number> | ArrayLike<boolean>): SpaceHandle {
    const space = this.#caller.space;
    return new SpaceHandle(this.#caller.page, subsetOf(space, checkedRows(rows, space.size), `${space.name} (subset)`));
  }

  chunks(size: number): SpaceHandle[] {
    return batchesOf(allRows(this.size), wholeNumber('The size of a chunk', size)).map((rows) => this.subset(rows));
  }

  async join(file: File, { key, sheet, expand, ...control }: TableOptions & Control = {}) {
    const joined = await this.#caller.run(control, (task) =>
      joinTable(this.#caller.space, file, { key, sheet, expand }, task),
    );
    return { ...joined, space: this.#derived(joined.space) };
  }

  async joinFeatures(file: File, call: Call = {}) {
    const joined = await this.#caller.ask((space, options, task) => joinFeatures(space, file, options, task), call);
    return { ...joined, space: this.#derived(joined.space) };
  }

  async correct(correction: Correction, options: Control = {}): Promise<SpaceHandle> {
    refuseUnknownOptions(correction, ['record', 'structure', 'values']);
    return new SpaceHandle(
      this.#caller.page,
      await this.#caller.run(options, ({ signal }) => correct(this.#caller.space, correction, signal)),
    );
  }

  /** Applies this space's steps and view to files, or to a copy of another space. */
  async replay(target: unknown, options: Call = {}) {
    const { space, steps } = await later.replayOn(this.#caller.page, this.#caller.space, target, options, spaceOf);
    return { space: new SpaceHandle(this.#caller.page, space), steps };
  }

  async #combined(how: Combination, others: SpaceHandle[], call: Call) {
    const spaces = [this, ...others].map(spaceOf);
    const listed = this.#caller.page.spaces();
    return this.#derived(
      await this.#caller.ask((_, options, task) => later.combine(how, spaces, options, task, listed), call),
    );
  }

  /** A handle on a new space, which is not listed. */
  #derived(space: Space): SpaceHandle {
    return new SpaceHandle(this.#caller.page, createSpace(space));
  }
}
