import { gather, totalOf } from '../model/arrays.ts';
import { can, demandComparable } from '../model/contents.ts';
import type { Molecules, Space } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { TextCodes } from '../model/text-codes.ts';
import { canonicalSmilesOf, reactionKeysOf } from './chemistry.ts';
import { descriptorColumns } from './descriptors.ts';

export type Identity = 'structure' | 'structure-and-id' | 'id';

/** Where a space has no structures, only ids are left to go by. */
export function identityAmong(spaces: readonly Space[], wanted: Identity): Identity {
  return spaces.every((space) => can(space, 'identify')) ? wanted : 'id';
}

const ROWS_A_BREATH = 4096;

async function reactionCodes(reactions: Molecules, known: TextCodes, task: Task): Promise<Uint32Array> {
  const keys = await reactionKeysOf(reactions, task);
  const [codes, encoder] = [new Uint32Array(keys.length), new TextEncoder()];
  for (const [row, key] of keys.entries()) {
    if (row % ROWS_A_BREATH === 0) await breathe(task.signal);
    codes[row] = known.codeOf(encoder.encode(key));
  }
  return codes;
}

/** By InChIKey, or by canonical SMILES where there is no InChI. No SMILES looks like a key. */
async function structureCodes(molecules: Molecules, known: TextCodes, task: Task): Promise<Uint32Array> {
  if (can(molecules, 'react')) return reactionCodes(molecules, known, task);
  const [keys] = await descriptorColumns(molecules, ['inchikey'], task);
  if (keys.kind !== 'text') throw new Error('InChIKeys must be text.');
  const codes = await known.codesOf(keys, task.signal);
  const lacking: number[] = [];
  for (let row = codes.indexOf(-1); row >= 0; row = codes.indexOf(-1, row + 1)) lacking.push(row);
  const smiles = await canonicalSmilesOf({ ...molecules, rows: gather(molecules.rows, lacking) }, task);
  const encoder = new TextEncoder();
  for (const [i, row] of lacking.entries()) {
    if (i % ROWS_A_BREATH === 0) await breathe(task.signal);
    codes[row] = known.codeOf(encoder.encode(smiles[i]));
  }
  return new Uint32Array(codes.buffer);
}

async function pairCodes(first: Uint32Array, second: Int32Array, known: TextCodes, signal: AbortSignal) {
  const pair = new Uint32Array(2);
  const bytes = new Uint8Array(pair.buffer);
  const codes = new Uint32Array(first.length);
  for (let row = 0; row < codes.length; row++) {
    if (row % ROWS_A_BREATH === 0) await breathe(signal);
    pair[0] = first[row];
    pair[1] = second[row];
    codes[row] = known.codeOf(bytes);
  }
  return codes;
}

/**
 * For each space, a number for each row. Two rows, in any of the spaces, have the same number if they are the same.
 * The numbers run from 0 without gaps, so all are less than the total number of rows.
 */
export async function identitiesOf(spaces: readonly Space[], wanted: Identity, task: Task): Promise<Uint32Array[]> {
  demandComparable(spaces);
  const by = identityAmong(spaces, wanted);
  const total = totalOf(spaces, 'size');
  const structures = new TextCodes(total);
  const identities: Uint32Array[] = [];
  for (const { molecules, size } of spaces) {
    identities.push(by === 'id' ? new Uint32Array(size) : await structureCodes(molecules, structures, task));
  }
  if (by === 'structure') return identities;

  const [ids, pairs] = [new TextCodes(total), new TextCodes(total)];
  for (const [i, space] of spaces.entries()) {
    identities[i] = await pairCodes(identities[i], await ids.codesOf(space.ids, task.signal), pairs, task.signal);
  }
  return identities;
}
