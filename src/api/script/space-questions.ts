import { canonicalSmilesOf } from '../../engine/chemistry.ts';
import { allRows } from '../../model/arrays.ts';
import type { Coordinates } from '../../model/results.ts';
import { workspaceOf } from '../../model/sheet.ts';
import { columnNames, columnOf, featureNames, type Space, type Step } from '../../model/space.ts';
import { descriptorValues } from '../describing.ts';
import { exportSpace } from '../export.ts';
import { projectionRequest } from '../operations.ts';
import type { Control, Page } from '../page.ts';
import { textsOf } from '../rows.ts';
import { awaitIndex, commonSubstructureOf, searchRows } from '../searching.ts';
import * as later from './on-demand.ts';
import { Caller, spaceIfAny, type Call } from './space-caller.ts';

/** What a script can ask of a space. Every array that it returns is the script's own. */
export class SpaceQuestions {
  readonly #caller: Caller;

  constructor(page: Page, space: Space) {
    this.#caller = new Caller(this, page, space);
  }

  get name(): string {
    return this.#caller.space.name;
  }

  get size(): number {
    return this.#caller.space.size;
  }

  get columnNames(): string[] {
    return columnNames(this.#caller.space);
  }

  get featureNames(): string[] {
    return featureNames(this.#caller.space);
  }

  get report() {
    const { read, loaded, rejected } = this.#caller.space.report;
    return { read, loaded, rejected: rejected.map(({ record, text, reason }) => ({ record, text, reason })) };
  }

  get warnings(): string[] {
    return [...this.#caller.space.molecules.source.reading.warnings];
  }

  get steps(): Step[] {
    return structuredClone([...this.#caller.space.steps]);
  }

  async smiles(options: Control = {}): Promise<string[]> {
    return this.#caller.run(options, (task) => canonicalSmilesOf(this.#caller.space.molecules, task));
  }

  async ids(options: Control = {}): Promise<string[]> {
    return this.#caller.run(options, (task) => textsOf(this.#caller.space.ids, task));
  }

  async column(name: string, options: Control = {}): Promise<Float64Array | (string | null)[]> {
    const column = columnOf(this.#caller.space, name);
    return this.#caller.run(options, async (task) =>
      column.kind === 'number' ? column.values.slice() : (await textsOf(column, task)).map((text) => text || null),
    );
  }

  async descriptor(name: string, options: Control = {}) {
    return this.#caller.run(options, (task) => descriptorValues(this.#caller.space, name, task));
  }

  async features(given: Call = {}, options: Control = {}) {
    const { signal, onProgress, ...declared } = given;
    const features = typeof given === 'function' ? given : declared;
    return this.#caller.run({ signal, onProgress, ...options }, (task) =>
      later.featureRows(this.#caller.space, features, task),
    );
  }

  async pairwise(call: Call = {}) {
    return this.#caller.ask(later.pairwiseRows, call);
  }

  async conformerBox(row: number, call: Call = {}) {
    return this.unionBox([row], call);
  }

  async unionBox(rows?: ArrayLike<number>, call: Call = {}) {
    return this.#caller.ask((space, options, task) => later.boxAround(space, rows, options, task), call);
  }

  async shapeGrid(row: number, call: Call = {}) {
    return this.#caller.ask((space, options, task) => later.shapeGrid(space, row, options, task), call);
  }

  async neighbors(call: Call = {}) {
    return this.#caller.ask(later.neighborRows, call);
  }

  async project({ signal, onProgress, ...options }: Call = {}): Promise<Coordinates> {
    const { x, y } = await this.#caller.page.map(this.#caller.space, projectionRequest(options, this.#caller.space), {
      signal,
      onProgress,
    });
    return { x: x.slice(), y: y.slice() };
  }

  async tree(call: Call = {}) {
    return this.#caller.ask(later.treeEdges, call);
  }

  async treePath(from: number, to: number, call: Call = {}) {
    return this.#caller.ask((space, options, task) => later.treePath(space, [from, to], options, task), call);
  }

  async search(call: Call = {}) {
    return this.#caller.ask(searchRows, call);
  }

  /** Resolves once substructure searches have their whole index. Cancelling only ends the wait. */
  async index(options: Control = {}): Promise<void> {
    return this.#caller.run(options, (task) => awaitIndex(this.#caller.space, task));
  }

  async commonSubstructure(call: Call = {}) {
    return this.#caller.ask(
      (space, options, task) => commonSubstructureOf(space, allRows(space.size), options, task),
      call,
    );
  }

  /** The regions of the map that a fragment marks out. */
  async labels(call: Call = {}) {
    return this.#caller.ask(later.labelRegions, call);
  }

  /** What sets some rows apart from the others. */
  async explain(rows: ArrayLike<number> | ArrayLike<boolean>, call: Call = {}) {
    return this.#caller.ask((space, options, task) => later.explainRows(space, rows, options, task), call);
  }

  async rGroups(call: Call = {}) {
    return this.#caller.ask(later.rGroups, call);
  }

  async matchedPairs(call: Call = {}) {
    return this.#caller.ask(later.matchedPairs, call);
  }

  async cluster(call: Call = {}) {
    return this.#caller.ask(later.clusterRows, call);
  }

  /** For each molecule of `other`, the cluster with the nearest of this space's `centers`. */
  async assign(other: SpaceQuestions, call: Call = {}) {
    return this.#caller.askBeside(other, later.assignRows, call);
  }

  async pick({ signal, onProgress, owned, ...options }: Call = {}): Promise<Uint32Array> {
    return this.#caller.run({ signal, onProgress }, async (task) => {
      const request = await later.pickRequest(this.#caller.space, options, spaceIfAny(owned));
      return later.pickRows(this.#caller.space, request, allRows(this.size), task);
    });
  }

  async split({ signal, onProgress, targets, ...options }: Call = {}) {
    const space = this.#caller.space;
    return this.#caller.run({ signal, onProgress }, async (task) =>
      later.splitWithLeakage(space, await later.splitRequest(space, options, spaceIfAny(targets)), task),
    );
  }

  async audit(call: Call = {}) {
    return this.#caller.ask(
      async (space, options, task) => later.audit(space, await later.auditRequest(space, options), task),
      call,
    );
  }

  async compareSplits({ targets, ...call }: Call = {}) {
    return this.#caller.ask(
      (space, options, task) => later.compareSplits(space, options, spaceIfAny(targets), task),
      call,
    );
  }

  async cliffs(call: Call = {}): Promise<[number, number][]> {
    return this.#caller.ask(later.cliffPairs, call);
  }

  async cliffDetails(call: Call = {}) {
    return this.#caller.ask(later.cliffDetails, call);
  }

  async trust(call: Call = {}) {
    return this.#caller.ask(later.trustOfMap, call);
  }

  async rankByShape(reference: unknown, call: Call = {}): Promise<Float64Array> {
    return this.#caller.askAgainst(reference, later.rankByShape, call);
  }

  async equals(other: SpaceQuestions, call: Call = {}): Promise<boolean> {
    return this.#caller.askBeside(other, later.areEqual, call);
  }

  /** Where the molecules of `other` fall on this space's map. */
  async place(other: SpaceQuestions, call: Call = {}): Promise<Coordinates> {
    return this.#caller.askBeside(other, later.placeRows, call);
  }

  async overlap(other: SpaceQuestions, call: Call = {}): Promise<Uint32Array> {
    return this.#caller.askBeside(other, later.overlapRows, call);
  }

  async uniqueness(call: Call = {}): Promise<number> {
    return this.#caller.ask(later.uniqueness, call);
  }

  async diversity(call: Call = {}): Promise<number> {
    return this.#caller.ask(later.diversity, call);
  }

  async summary(call: Call = {}) {
    return this.#caller.ask(later.summary, call);
  }

  /** Lists the space on the page, and starts its map. */
  async show(): Promise<void> {
    await this.#caller.page.show(this.name, () => Promise.resolve(workspaceOf(this.#caller.space)), {});
  }

  async export(format: string, call: Call = {}): Promise<Blob> {
    return this.#caller.ask((space, options, task) => exportSpace(space, format, options, task), call);
  }

  /** The view as one HTML file that opens with no network. */
  async toHtml(call: Call = {}): Promise<Blob> {
    return this.#caller.ask((space, options, task) => later.toHtml(this.#caller.page, space, options, task), call);
  }

  /** The history as a paragraph, with its references. */
  async methods(options: Control = {}): Promise<string> {
    return this.#caller.run(options, async () => later.methodsText(this.#caller.page, this.#caller.space));
  }
}
