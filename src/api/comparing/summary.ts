// A space in a few figures, for the page and for scripts.

import { descriptorColumns } from '../../engine/descriptors.ts';
import { diversityOf, type Diversity, type Effort } from '../../engine/diversity.ts';
import { identitiesOf, identityAmong, type Identity } from '../../engine/identity.ts';
import { scaled, type Estimate } from '../../methods/comparing/estimate.ts';
import { NO_VENDI_OF_MATRIX, VENDI_LIMITS } from '../../methods/comparing/vendi.ts';
import { takeMeasure, type Measure } from '../../methods/measure.ts';
import { can } from '../../model/contents.ts';
import { unknownName } from '../../model/errors.ts';
import { resolveParameters, seed, type Options, type ParameterSet } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import { categoriesOf } from '../../model/statistics.ts';
import type { Task } from '../../model/task.ts';
import { identityParameters } from './combining.ts';

export interface Summary {
  readonly size: number;
  /** Distinct structures, or ids where there are none, and their share. */
  readonly unique: number;
  readonly uniqueness: number;
  /** Distinct Murcko scaffolds. A molecule without a ring has none. Absent for a space without structures. */
  readonly scaffolds?: number;
  readonly withoutScaffold?: number;
  readonly internalDistance: Estimate;
  /** Of the whole space. Where they cannot be had, `vendiNote` says why. */
  readonly vendi?: Estimate;
  readonly vendiNormalized?: Estimate;
  readonly vendiNote?: string;
  /** The mean raw score of random samples of one size, which makes spaces of different sizes comparable. */
  readonly vendiOfSamples?: Estimate & { readonly size: number };
}

const SAMPLE_SIZE = 1000;
const METHODS = ['internal-distance', 'vendi'];

const parameters = {
  exact: { type: 'boolean', label: 'Exact', help: 'Never estimate, however long it takes.', default: false },
  normalize: { type: 'boolean', label: 'Normalise', help: 'Divide by the number of molecules.', default: true },
  sample: {
    type: 'integer',
    label: 'Sample',
    help: 'Score random samples of so many molecules.',
    default: SAMPLE_SIZE,
    min: 1,
    max: VENDI_LIMITS.quick,
  },
} satisfies ParameterSet;

function refuseEmpty({ name, size }: Space, figure: string): void {
  if (size === 0) throw new Error(`The space "${name}" is empty, so it has no ${figure}.`);
}

async function uniqueCount(space: Space, by: Identity, task: Task): Promise<number> {
  const [identities] = await identitiesOf([space], by, task);
  return identities.reduce((most, identity) => Math.max(most, identity), 0) + 1;
}

export async function uniqueness(space: Space, options: Options, task: Task): Promise<number> {
  const { by } = resolveParameters(identityParameters, options);
  refuseEmpty(space, 'uniqueness');
  return (await uniqueCount(space, by as Identity, task)) / space.size;
}

/** The Vendi score is divided by the number of molecules unless told otherwise, as in the package chemicalspace. */
export async function diversity(space: Space, options: Options, task: Task): Promise<number> {
  const [measure, { method = METHODS[0], ...given }] = takeMeasure(options, space);
  if (!METHODS.some((each) => each === method)) throw unknownName('method', method, METHODS);
  const { exact, normalize, sample } = parameters;
  const values = resolveParameters({ seed, exact, ...(method === 'vendi' && { normalize, sample }) }, given);
  refuseEmpty(space, 'diversity');
  const [figures] = await diversityOf([space], measure, { seed: values.seed, exact: values.exact }, task);
  if (method !== 'vendi') return (await figures.internalDistance()).value;

  const size = given.sample === undefined ? undefined : Number(values.sample);
  const note = figures.whyNoVendi(size);
  if (note !== undefined) {
    const advice = figures.whyNoVendi(1) ? '' : ` The option "sample", as in sample: ${SAMPLE_SIZE}, scores samples.`;
    throw new Error(note + advice);
  }
  const { value } = await (size === undefined ? figures.vendi() : figures.vendiOfSamples(size));
  if (Number.isNaN(value)) throw new Error(NO_VENDI_OF_MATRIX);
  return values.normalize ? value / (size ?? space.size) : value;
}

/** The figures of a summary, quickest first. `sample` is absent where the whole's Vendi score will do. */
function partsOf(space: Space, figures: Diversity, sample: number | undefined, by: Identity, task: Task) {
  return [
    async () => ({ internalDistance: await figures.internalDistance() }),
    async () => {
      if (!can(space, 'describe')) return {};
      const [column] = await descriptorColumns(space.molecules, ['murckoscaffold'], task);
      const { codes, missing } = column.kind === 'text' ? categoriesOf(column) : { codes: [], missing: 0 };
      return { scaffolds: codes.length, withoutScaffold: missing };
    },
    async () => {
      const unique = await uniqueCount(space, by, task);
      return { unique, uniqueness: unique / space.size };
    },
    async () => {
      const vendiNote = figures.whyNoVendi();
      if (vendiNote !== undefined) return { vendiNote };
      const vendi = await figures.vendi();
      if (Number.isNaN(vendi.value)) return { vendiNote: NO_VENDI_OF_MATRIX };
      return { vendi, vendiNormalized: scaled(vendi, 1 / space.size) };
    },
    async () => {
      if (sample === undefined || figures.whyNoVendi(1)) return {};
      const mean = await figures.vendiOfSamples(sample);
      return Number.isNaN(mean.value) ? {} : { vendiOfSamples: { size: sample, ...mean } };
    },
  ] satisfies (() => Promise<Partial<Summary>>)[];
}

/** With their features on one scale. `onPart` gets the figures so far, whenever there are more. */
export async function summariesOf(
  spaces: readonly Space[],
  { measure, sample, ...effort }: Effort & { readonly measure: Measure; readonly sample?: number },
  task: Task,
  onPart?: (summaries: readonly Partial<Summary>[]) => void,
): Promise<Summary[]> {
  for (const space of spaces) refuseEmpty(space, 'summary');
  const sizes = spaces.map(({ size }) => size);
  const figures = await diversityOf(spaces, measure, effort, task);
  const needsSamples = new Set(sizes).size > 1 || figures.some((each) => each.whyNoVendi());
  const common = sample ?? (needsSamples ? Math.min(SAMPLE_SIZE, ...sizes) : undefined);
  const by = identityAmong(spaces, 'structure');
  const parts = spaces.map((space, i) => partsOf(space, figures[i], common, by, task));
  let summaries: Partial<Summary>[] = sizes.map((size) => ({ size }));
  for (const part of parts[0].keys()) {
    for (const i of spaces.keys()) {
      summaries = summaries.with(i, { ...summaries[i], ...(await parts[i][part]()) });
      onPart?.(summaries);
    }
  }
  return summaries as Summary[];
}

export async function summary(space: Space, options: Options, task: Task): Promise<Summary> {
  const [measure, given] = takeMeasure(options, space);
  const { sample, ...effort } = resolveParameters({ seed, exact: parameters.exact, sample: parameters.sample }, given);
  const request = { ...effort, measure, sample: given.sample === undefined ? undefined : sample };
  return structuredClone((await summariesOf([space], request, task))[0]);
}
