import { gather } from './arrays.ts';
import { takeColumn, uniqueName, type Column, type NumberColumn, type TextColumn } from './column.ts';
import { countIn, demand } from './contents.ts';
import { unknownName } from './errors.ts';
import type { Fingerprints } from './features/fingerprints.ts';
import type { OwnFeatures } from './features/own-features.ts';
import type { ImportOptions, Reading, Report } from './records.ts';
import { textAt, type Texts } from './texts.ts';
import { VERSIONS, type Versions } from './versions.ts';

/** The molblocks of consecutive rows, as gzipped JSON. A blob, so that the browser may move it to disk. */
export interface MolblockChunk {
  readonly firstRow: number;
  readonly count: number;
  readonly blob: Blob;
}

export interface Structures {
  /** As written in the file. Canonical where the file had another notation, or where clean-up changed the molecule. */
  readonly smiles: Texts;
  readonly molblocks: readonly MolblockChunk[];
}

/** What one load produced. Every space that derives from that load shares it. */
export interface Source extends Structures {
  /** Empty for a list from a script, and after a workspace is restored. */
  readonly files: readonly File[];
  readonly options: ImportOptions;
  readonly reading: Reading;
  /** The same rows before clean-up. Absent if there was none. */
  readonly originals?: Structures;
  /** With the default features. */
  readonly fingerprints: Fingerprints;
  /** Its rows are only ids with data. Every SMILES and fingerprint is then empty, and must not be used. */
  readonly withoutStructures?: boolean;
  /**
   * Its rows are reactions. `smiles` then holds reaction SMILES, `molblocks` the RXN blocks of those that came as such,
   * and every fingerprint is empty and must not be used.
   */
  readonly reactions?: boolean;
}

/** Some rows of a source. Caches are keyed by this object, so it stays the same when a space gains columns. */
export interface Molecules {
  readonly source: Source;
  readonly rows: Uint32Array;
}

/** The operations whose columns can be computed again from their parameters. */
export const DERIVATIONS = ['describe', 'convert', 'search'] as const;
const COLUMN_OPERATIONS = [
  'project',
  'join',
  'cluster',
  'pick',
  'compare',
  'split',
  'shape',
  'cliffs',
  'trust',
  'decompose',
  'pair',
  ...DERIVATIONS,
] as const;
/** The operations that make a space with other rows. */
const ROW_OPERATIONS = ['open', 'subset', 'correct', 'combine', 'pose'] as const;
/** `frame` changes neither rows nor columns: it accepts 3D poses as they lie. */
export const OPERATIONS = [...ROW_OPERATIONS, ...COLUMN_OPERATIONS, 'frame'] as const;

/** One operation that shaped a space, with its parameters. */
export interface Step {
  readonly operation: (typeof OPERATIONS)[number];
  readonly summary: string;
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The names of the columns that it wrote. */
  readonly columns?: readonly string[];
  /** Of the software that ran it. Absent in work from before these were recorded. */
  readonly versions?: Versions;
}

/** A step that has just run. */
export function recorded(step: Step): Step {
  return { ...step, versions: VERSIONS };
}

/** An immutable set of molecules with columns. Adding a column gives a new object with the same `id`. */
export interface Space {
  readonly id: number;
  readonly name: string;
  readonly size: number;
  readonly molecules: Molecules;
  readonly ids: TextColumn;
  readonly columns: readonly Column[];
  readonly ownFeatures?: readonly OwnFeatures[];
  readonly report: Report;
  readonly steps: readonly Step[];
}

let lastId = 0;

export function createSpace(parts: Omit<Space, 'id' | 'size'>): Space {
  return { ...parts, id: ++lastId, size: parts.molecules.rows.length };
}

/** `rule` is a `Rule`: what chose the rows. */
export function subsetOf(space: Space, rows: Uint32Array, name: string, rule?: object): Space {
  const summary = `Took ${countIn(space, rows.length)} from ${space.name}`;
  const parameters = { from: space.name, size: rows.length, ...(rule && { rule, among: space.size }) };
  return createSpace({
    name,
    molecules: { source: space.molecules.source, rows: gather(space.molecules.rows, rows) },
    ids: takeColumn(space.ids, rows),
    columns: space.columns.map((column) => takeColumn(column, rows)),
    ownFeatures: space.ownFeatures?.map((own) => ({ ...own, rows: gather(own.rows, rows) })),
    report: { read: rows.length, loaded: rows.length, rejected: [] },
    steps: [...space.steps, recorded({ operation: 'subset', summary, parameters })],
  });
}

/** Adds the columns that a step computed. They replace earlier results of the same name, but never the file's data. */
export function withResult(space: Space, step: Step, results: readonly Column[]): Space {
  const taken = new Set([space.ids, ...dataColumns(space)].map((column) => column.name));
  const added = results.map((column) => ({ ...column, name: uniqueName(column.name, taken) }));
  const names = added.map((column) => column.name);
  return {
    ...space,
    columns: [...space.columns.filter((column) => !names.includes(column.name)), ...added],
    steps: [...space.steps, recorded({ ...step, columns: names })],
  };
}

/** The latest step of a kind that was run on these very molecules, and not on a space that they came from. */
export function lastOwnStep({ steps }: Space, wanted: Step['operation']): Step | undefined {
  const step = steps.findLast(
    ({ operation }) => operation === wanted || ROW_OPERATIONS.some((each) => each === operation),
  );
  return step?.operation === wanted ? step : undefined;
}

/** The first column of that step, if the space still has it as numbers. */
export function lastOwnCounts(space: Space, wanted: Step['operation']): NumberColumn | undefined {
  const [name] = lastOwnStep(space, wanted)?.columns ?? [];
  const column = space.columns.find((each) => each.name === name);
  return column?.kind === 'number' ? column : undefined;
}

/** Whether a step only joined one of the files that the space was opened from. */
export function isPartOfOpening({ molecules }: Space, { operation, parameters }: Step): boolean {
  return (
    operation === 'open' ||
    (operation === 'join' && molecules.source.files.some(({ name }) => name === parameters.file))
  );
}

/** Whether reading its files again would give the same rows. A restored space has no files. */
export function isAsRead({ molecules, steps }: Space): boolean {
  return molecules.source.files.length > 0 && !steps.some(({ operation }) => ['combine', 'subset'].includes(operation));
}

/** The columns that came from files, and not from a method. */
export function dataColumns({ columns, steps }: Space): Column[] {
  const computed = new Set(steps.flatMap((step) => step.columns ?? []));
  return columns.filter(({ name }) => !computed.has(name));
}

/** The ids, then the rest. */
export function allColumns(space: Space): Column[] {
  return [space.ids, ...space.columns];
}

export function columnNames(space: Space): string[] {
  return allColumns(space).map((column) => column.name);
}

export function columnOf(space: Space, name: string): Column {
  const column = allColumns(space).find((each) => each.name === name);
  if (!column) throw unknownName('column', name, columnNames(space));
  return column;
}

export function hasStructures({ molecules }: Space): boolean {
  return !molecules.source.withoutStructures;
}

/** Without a name, the first. */
export function findOwnFeatures({ ownFeatures }: Space, name?: string): OwnFeatures | undefined {
  return ownFeatures?.find((own) => name === undefined || own.name === name);
}

export function featureNames({ ownFeatures = [] }: Space): string[] {
  return ownFeatures.map(({ name }) => name);
}

export function smilesAt(molecules: Molecules, row: number): string {
  demand(molecules, 'write');
  return textAt(molecules.source.smiles, molecules.rows[row]);
}

/** The molecules as they were before clean-up. Only for their structures: the fingerprints stay those of the cleaned. */
export function originalsOf({ source, rows }: Molecules): Molecules {
  return { source: { ...source, ...source.originals }, rows };
}
