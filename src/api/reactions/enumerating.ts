// A library of products from a reaction and spaces of building blocks. docs/methods/reactions.md says what it holds.

import { Cache } from '../../engine/cache.ts';
import { loadSmiles } from '../../engine/loading/load.ts';
import { computePool, runRdkit } from '../../engine/pools.ts';
import { harvest, membersOf, type Harvest, type Member } from '../../engine/reactions/harvest.ts';
import { readScheme, schemeOfRow, type Scheme } from '../../engine/reactions/schemes.ts';
import { combinationCount } from '../../engine/reactions/spread.ts';
import { searchStructures } from '../../engine/search/structures.ts';
import { COMMON_REACTIONS, enumerationParameters } from '../../methods/enumeration.ts';
import { rowsWith } from '../../model/arrays.ts';
import { cellText, takeColumn, textColumn, type Column } from '../../model/column.ts';
import { can, contentsOf, countIn, demand } from '../../model/contents.ts';
import { unknownName } from '../../model/errors.ts';
import { resolveParameters, seed as defaultSeed, type Options } from '../../model/parameters.ts';
import { seededRandom, shuffle } from '../../model/random.ts';
import { HIT, OPEN } from '../../model/search/search.ts';
import { smilesAt, type Space } from '../../model/space.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { madeFrom } from './made-space.ts';

export { readScheme, schemeOfRow, type Scheme } from '../../engine/reactions/schemes.ts';

const PREVIEW = { cap: 4, mostTries: 100 };
/** A run gives up after this many combinations for each product that the cap allows, but not before the least. */
const TRIES = { each: 10, least: 10_000 };

export interface Plan {
  readonly scheme: Scheme;
  /** One for each reactant, like `matches`. */
  readonly spaces: readonly Space[];
  readonly matches: readonly Uint32Array[];
  readonly combinations: number;
}

const matchCache = new Cache<Uint32Array>(8);

function rowsMatching({ molecules, size }: Space, text: string, task: Task): Promise<Uint32Array> {
  return matchCache.get(molecules, text, async () => {
    const verdicts = new Uint8Array(size).fill(OPEN);
    await searchStructures(molecules, { kind: 'smarts', text, chiral: false }, verdicts, task);
    return rowsWith(verdicts, HIT);
  });
}

/** A single space stands for every reactant. */
export async function planOf(scheme: Scheme, given: readonly Space[], task: Task): Promise<Plan> {
  const { reactants } = scheme;
  const stranger = given.find((space) => !can(space, 'search'));
  if (stranger) throw new Error(`A reaction needs molecules, but ${stranger.name} holds ${contentsOf(stranger).many}.`);
  if (given.length !== 1 && given.length !== reactants.length)
    throw new Error(
      `The reaction has ${countOf(reactants.length, 'reactant')}, but ${given.length} spaces were given.`,
    );
  const spaces = reactants.map((_, i) => given[i] ?? given[0]);
  const matches: Uint32Array[] = [];
  for (const [i, space] of spaces.entries()) matches.push(await rowsMatching(space, reactants[i], task));
  return { scheme, spaces, matches, combinations: combinationCount(matches.map(({ length }) => length)) };
}

function run({ scheme, spaces, matches }: Plan, limits: typeof PREVIEW, seed: number, task: Task): Promise<Harvest> {
  const random = seededRandom(seed);
  const react = (combinations: number[][]) =>
    runRdkit(
      computePool,
      combinations.map((rows) => rows.map((row, i) => smilesAt(spaces[i].molecules, row)).join('\n')),
      (remote, some) => remote.react(some, scheme.smarts),
      task.signal,
    );
  const blocks = matches.map((rows) => shuffle(rows.slice(), random));
  return harvest({ ...limits, blocks, react, width: 2 * computePool.size }, task);
}

/** The SMILES of a few products, or why the first that were tried are none. */
export async function previewOf(plan: Plan, task: Task): Promise<{ products: string[]; fault?: string }> {
  const { kept, runs, failures } = await run(plan, PREVIEW, defaultSeed.default, quietly(task));
  const faults = [...runs.flatMap(({ products }) => products.flatMap(({ fault }) => fault ?? [])), ...failures];
  return { products: [...kept], fault: faults.at(0) };
}

async function columnsOf({ scheme, spaces }: Plan, members: readonly Member[], signal: AbortSignal) {
  const numbers = (name: string, of: (member: Member) => number): Column => ({
    kind: 'number',
    name,
    values: Float64Array.from(members, of),
  });
  const columns: Column[] = [];
  for (const [i, { ids, molecules }] of spaces.entries()) {
    const rows = Uint32Array.from(members, (member) => member.rows[i]);
    const known: string[] = [];
    const smiles = Array.from(rows, (row) => (known[row] ??= smilesAt(molecules, row)));
    columns.push({ ...takeColumn(ids, rows), name: `Reactant ${i + 1} id` });
    columns.push(textColumn(`Reactant ${i + 1} SMILES`, smiles));
    await breathe(signal);
  }
  if (scheme.products.length > 1) columns.push(numbers('Product', ({ place }) => place + 1));
  return [
    ...columns,
    numbers('Outcomes', ({ alternatives }) => alternatives),
    numbers('Routes', ({ routes }) => routes),
  ];
}

/** What the user should know of the run. */
function notesOn(plan: Plan, { runs, failures, stoppedBy }: Harvest, cap: number, seed: number): string[] {
  const taken = `${formatCount(runs.length + failures.length)} of the ${countOf(plan.combinations, 'combination')}`;
  const sample = `drawn at random (seed ${seed}) so that each building block is used about equally often`;
  const ambiguous = runs.filter(({ products }) => {
    const places = products.filter(({ fault }) => fault === undefined).map(({ place }) => place);
    return new Set(places).size < places.length;
  });
  const overflowing = runs.filter(({ overflows }) => overflows);
  return [
    stoppedBy === 'cap' &&
      `The cap of ${countOf(cap, 'product')} cut the library short. It comes from ${taken}, ${sample}.`,
    stoppedBy === 'tries' &&
      `Few combinations gave a new product, so the run stopped after ${taken}, ${sample}. A higher cap tries more.`,
    ambiguous.length > 0 &&
      `${countOf(ambiguous.length, 'combination')} can react at more than one site. Each outcome is a row, with “Outcomes” above 1.`,
    overflowing.length > 0 &&
      `${countOf(overflowing.length, 'combination')} matched in more ways than RDKit follows, so products may be missing.`,
    failures.length > 0 && `${countOf(failures.length, 'combination')} could not be run. ${failures[0]}`,
    ...plan.scheme.notes,
  ].filter((note) => note !== false);
}

/** `held` molecules are in memory already. */
export async function enumerate(plan: Plan, options: Options, held: number, task: Task): Promise<Space> {
  const { cap, seed } = resolveParameters(enumerationParameters, options);
  const { scheme, spaces, matches, combinations } = plan;
  const lacking = matches.findIndex(({ length }) => length === 0);
  if (lacking >= 0) {
    const which = `reactant ${lacking + 1}, ${scheme.reactants[lacking]}`;
    throw new Error(
      `No molecule of ${spaces[lacking].name} matches ${which}. Spaces go in the order of the reactants.`,
    );
  }
  const found = await run(plan, { cap, mostTries: Math.max(TRIES.least, TRIES.each * cap) }, seed, task);
  const members = await membersOf(found, task.signal);
  const columns = await columnsOf(plan, members, task.signal);
  const idOf = ({ rows, number }: Member) =>
    [...rows.map((row, i) => cellText(spaces[i].ids, row)), ...(number > 1 ? [number] : [])].join('_');
  const list = { smiles: members.map(({ smiles }) => smiles), ids: members.map(idOf), columns };

  const label = Object.values(COMMON_REACTIONS).find(({ smarts }) => smarts === scheme.smarts)?.label;
  const names = [...new Set(spaces.map(({ name }) => name))];
  const library = await loadSmiles(`${label ?? 'Products'} of ${names.join(' × ')}`, list, held, task);
  const isCut = found.stoppedBy !== undefined;
  const taken = found.runs.length + found.failures.length;
  const extent = `${isCut ? `a sample of ${formatCount(taken)} of the ` : ''}${countOf(combinations, 'combination')}`;
  const ending = found.stoppedBy === 'cap' ? ', stopped at the cap' : '';
  return madeFrom(library, spaces, notesOn(plan, found, cap, seed), {
    summary: `Enumerated ${countOf(library.size, 'product')} from ${extent} of ${names.join(' and ')}${ending}`,
    parameters: { how: 'enumerate', reaction: scheme.smarts, cap, seed, combinations, taken, isCut },
  });
}

/** A script's reaction: text, the id of a common one, or a space that holds just one. */
export async function schemeIn(reaction: string | Space, signal: AbortSignal): Promise<Scheme> {
  if (typeof reaction !== 'string') {
    demand(reaction, 'react');
    if (reaction.size === 1) return schemeOfRow(reaction.molecules, 0, signal);
    throw new Error(`${reaction.name} holds ${countIn(reaction, reaction.size)}. Take one of them with subset([row]).`);
  }
  if (!/^[a-z-]+$/.test(reaction)) return readScheme(reaction, signal);
  if (Object.hasOwn(COMMON_REACTIONS, reaction)) return readScheme(COMMON_REACTIONS[reaction].smarts, signal);
  throw unknownName('reaction', reaction, Object.keys(COMMON_REACTIONS));
}
