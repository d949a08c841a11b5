// Files that are opened together. The molecules make the space, or else features, or else a table. The rest joins it.

import { isHidden, isNamedAsMolecules } from '../../formats/file-names.ts';
import { hasNoStructures, messageOf } from '../../model/errors.ts';
import { entryCount, type FeatureFile } from '../../model/features/own-features.ts';
import type { Stray } from '../../model/records.ts';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { textCount } from '../../model/texts.ts';
import { withCompanions, type Companion } from './companions.ts';
import { loadTable, spaceOfFeatures } from './entries.ts';
import { loadFiles, type LoadRequest } from './load.ts';
import { featureFormatOf, readFeatureFile, readPlainTable } from './reader.ts';

/** Among more files than this, looking into each would take long, and all are taken for molecules. */
const MOST_GLANCES = 100;
/** A table with so few numbers in a row may as well hold measurements, so they also become columns. */
const MOST_MEASUREMENTS = 32;

type Formats = ReadonlyMap<File, 'features' | 'table'>;
type Read = Companion & { readonly file: File };

async function featureFormats({ files, options }: LoadRequest, signal: AbortSignal): Promise<Formats> {
  const formats = new Map<File, 'features' | 'table'>();
  const candidates = files.filter(({ name }) => files.length === 1 || !isNamedAsMolecules(name));
  for (const file of candidates.length > MOST_GLANCES ? [] : candidates) {
    const format = await featureFormatOf(file, signal);
    if (format === 'features' || (format && options.structureColumn === undefined)) formats.set(file, format);
  }
  return formats;
}

export function nameOfFiles(files: readonly File[]): string {
  const folder = files[0].webkitRelativePath?.split('/')[0];
  return folder || (files.length > 1 ? `${files[0].name} and ${files.length - 1} more` : files[0].name);
}

const pathOf = (file: File) => file.webkitRelativePath || file.name;

/** The molecules among some files, if there are any, and the files that turned out to be tables without. */
async function loadMolecules(request: LoadRequest, files: readonly File[], mayLack: boolean, task: Task) {
  if (files.length === 0 || request.options.structures === false) return { tables: files };
  try {
    let strays: readonly Stray[] = [];
    const space = await loadFiles({ ...request, files, onStrays: (found) => (strays = found) }, task);
    // One within an archive stays skipped.
    const loose = strays.filter(({ fileName }) => files.some((file) => pathOf(file) === fileName));
    return {
      space,
      tables: files.filter((file) => loose.some(({ fileName }) => fileName === pathOf(file))),
      outdated: loose.map(({ warning }) => warning),
    };
  } catch (error) {
    if (mayLack && hasNoStructures(error)) return { tables: files };
    throw error;
  }
}

function isFewColumns({ data, choices }: FeatureFile): boolean {
  return data.kind !== 'matrix' && data.width <= MOST_MEASUREMENTS && !choices?.vectorColumn;
}

async function readCompanion(
  file: File,
  formats: Formats,
  { files, options }: LoadRequest,
  task: Task,
): Promise<Read[]> {
  const [{ name }, { signal }] = [file, task];
  const report = (fraction: number) => task.report({ stage: `Reading ${name}`, fraction });
  const asTable = async () => ({ file, name, table: await readPlainTable(file, undefined, signal) });
  report(0);
  if (!formats.has(file)) return [await asTable()];
  const { idColumn, vectorColumn, holds } = options;
  const features = await readFeatureFile(
    file,
    { vectorColumn, holds, ...(files.length === 1 && { idColumn }) },
    signal,
    report,
  );
  if (formats.get(file) !== 'table' || !isFewColumns(features)) return [{ file, name, features }];
  const { table } = await asTable();
  // What is no feature, such as an activity, has come with the features already.
  const columns = table.columns.filter((column) => !features.columns.some((own) => own.name === column.name));
  return [
    { file, name, features },
    { file, name, table: { ...table, columns } },
  ];
}

/** Features come before any table, and distinct ids before mere rows. Then the larger file wins. */
function rankOf(read: Read): [number, number] {
  if ('features' in read) return [read.features.ids ? 3 : 2, entryCount(read.features.data)];
  const [first] = read.table.texts;
  return [Number(textCount(first.labels) === first.codes.length), first.codes.length];
}

/** The space of the file that leads, and the other files. */
async function withoutStructures(request: LoadRequest, all: readonly Read[], task: Task) {
  const [leader] = all.toSorted((a, b) => rankOf(b)[0] - rankOf(a)[0] || rankOf(b)[1] - rankOf(a)[1]);
  const space =
    'features' in leader
      ? spaceOfFeatures(request, leader.name, leader.features)
      : await loadTable(request, leader.file, task);
  return { space, others: all.filter((read) => read !== leader) };
}

/** The space that the files make, then one for each table of interactions among them. */
export async function loadTogether(request: LoadRequest, task: Task): Promise<Space[]> {
  const { signal } = task;
  const shown = request.files.filter((file) => !isHidden(pathOf(file)));
  const files = shown.length > 0 ? shown : request.files;
  task.report({ stage: 'Reading', fraction: 0 });
  const formats = await featureFormats({ ...request, files }, signal);
  const rest = files.filter((file) => !formats.has(file));
  const { space: molecules, tables, outdated = [] } = await loadMolecules(request, rest, formats.size > 0, task);
  const loose = files.filter((file) => formats.has(file) || tables.includes(file));
  if (molecules && (loose.length === 0 || request.enough !== undefined)) return [molecules];
  if (files.length === 1 && formats.size === 0) return [await loadTable(request, files[0], task)];

  const read: Read[] = [];
  const faults: string[] = [];
  for (const file of loose) {
    try {
      read.push(...(await readCompanion(file, formats, request, task)));
    } catch (error) {
      if (signal.aborted || files.length === 1) throw error;
      faults.push(`Skipped "${file.name}": ${messageOf(error)}`);
    }
  }
  if (!molecules && read.length === 0) throw new Error(faults.join('\n'));
  const { space, others } = molecules
    ? { space: molecules, others: read }
    : await withoutStructures(request, read, task);
  const { source } = space.molecules;
  const notes = [...source.reading.warnings.filter((warning) => !outdated.includes(warning)), ...faults];
  const [own = files[0]] = files.filter((file) => !loose.includes(file));
  const name = molecules ? nameOfFiles([own, ...files.filter((file) => file !== own)]) : space.name;
  const joined = await withCompanions({ ...space, name }, others, signal);
  const warnings = [...new Set([...notes, ...joined.notes])];
  const whole = { ...source, files, reading: { ...source.reading, warnings } };
  return joined.spaces.map((each) => ({ ...each, molecules: { source: whole, rows: each.molecules.rows } }));
}
