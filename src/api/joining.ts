// A script's calls that add a file's columns or features to a space.

import { matchFeatures, matchedRows, withFeatures } from '../model/features/join-features.ts';
import type { OwnFeatures } from '../model/features/own-features.ts';
import { expand } from '../model/interactions.ts';
import { matchTable, withJoin } from '../model/join.ts';
import { refuseUnknownOptions, type Options } from '../model/parameters.ts';
import { featureNames, subsetOf, type Space } from '../model/space.ts';
import type { Task } from '../model/task.ts';
import { readFeatureFile, readPlainTable } from './opening.ts';
import { flagIn } from './options.ts';

const TEXT_OPTIONS = ['key', 'name', 'idColumn', 'vectorColumn', 'holds'] as const;

export interface TableOptions {
  readonly key?: string;
  readonly sheet?: string;
  readonly expand?: boolean;
}

export async function joinTable(space: Space, file: File, options: TableOptions, { signal }: Task) {
  if (!(file instanceof File)) throw new Error('join() takes a File that holds a table.');
  const { key, sheet } = options;
  const expands = flagIn({ ...options }, 'expand');
  const table = await readPlainTable(file, sheet, signal);
  const match = await matchTable(space, table, key, signal);
  const { rows: _rows, ...report } = match;
  if (expands) return { ...report, ...(await expand(space, file.name, table, match.key, signal)) };
  return { ...report, space: withJoin(space, file.name, table, match) };
}

function checkedOptions(options: Options) {
  refuseUnknownOptions(options, [...TEXT_OPTIONS, 'onlyMatched']);
  const [onlyMatched, { holds }] = [flagIn(options, 'onlyMatched'), options];
  const faulty = TEXT_OPTIONS.find((name) => !['string', 'undefined'].includes(typeof options[name]));
  if (faulty) throw new Error(`The option "${faulty}" must be a string.`);
  if (holds !== undefined && holds !== 'similarity' && holds !== 'distance')
    throw new Error('The option "holds" must be "similarity" or "distance".');
  return { ...(options as Partial<Record<(typeof TEXT_OPTIONS)[number], string>>), holds, onlyMatched } as const;
}

/** The molecules that have the named features. */
export function onlyWith(space: Space, { name, rows }: Pick<OwnFeatures, 'name' | 'rows'>): Space {
  return subsetOf(space, matchedRows(rows), `${space.name} with ${name}`);
}

export async function joinFeatures(space: Space, file: File, options: Options, { signal, report }: Task) {
  if (!(file instanceof File)) throw new Error('joinFeatures() takes a File that holds embeddings or a matrix.');
  const { key, name, onlyMatched, ...reading } = checkedOptions(options);
  const read = await readFeatureFile(file, reading, signal, (fraction) => report({ stage: 'Reading', fraction }));
  const match = await matchFeatures(space, read, key, signal);
  const { rows, texts: _texts, ...found } = match;
  const joined = withFeatures(space, file.name, read, match, name || undefined);
  const own = { name: featureNames(joined)[featureNames(space).length], rows };
  return {
    ...found,
    name: own.name,
    rejected: [...read.rejected],
    warnings: [...read.warnings],
    space: onlyMatched ? onlyWith(joined, own) : joined,
  };
}
