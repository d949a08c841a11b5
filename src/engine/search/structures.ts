// Substructure, superstructure and exact search. Cheap screens rule out what they can, and RDKit decides on the rest.

import type { Remote } from 'comlink';
import { batchesOf, rowsWith } from '../../model/arrays.ts';
import { countIn, demand } from '../../model/contents.ts';
import { HIT, isFragment, MISS, OPEN, type StructureQuery } from '../../model/search/search.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { originalStructures } from '../molblocks.ts';
import { pipeline } from '../pipeline.ts';
import { computePool, runRdkit } from '../pools.ts';
import type { PoolWorker } from '../workers/pool-worker.ts';
import { askAboutQuery, readQuery } from './queries.ts';
import { substructureIndexOf } from './substructure-index.ts';

const BATCH = 400;
const STAGE = 'Searching';

/** Leaves open only the molecules whose loaded fingerprint is the query's. It ignores stereo, so none is lost. */
async function screenByFingerprint(molecules: Molecules, text: string, verdicts: Uint8Array, signal: AbortSignal) {
  const admit = async (remote: Remote<PoolWorker>) => (await remote.admit([text], 'molblock'))[0];
  const { bits: wanted, smiles = text } = await askAboutQuery(admit, signal);
  // A hydrogen that fixes a double bond stays an atom, and so does change the fingerprint.
  if (smiles.includes('[H]')) return;
  const { offsets, bits } = molecules.source.fingerprints;
  for (let row = 0; row < verdicts.length; row++) {
    if (row % 32_768 === 0) await breathe(signal);
    const start = offsets[molecules.rows[row]];
    let same = offsets[molecules.rows[row] + 1] - start === wanted.length;
    for (let i = 0; same && i < wanted.length; i++) same = bits[start + i] === wanted[i];
    if (!same && !hasHydrogenAtom(molecules, row)) verdicts[row] = MISS;
  }
}

const HYDROGEN = new TextEncoder().encode('[H]');

function hasHydrogenAtom({ source, rows }: Molecules, row: number): boolean {
  const { bytes, offsets } = source.smiles;
  for (let at = offsets[rows[row]], end = offsets[rows[row] + 1] - 2; at < end; at++) {
    if (bytes[at] === HYDROGEN[0] && bytes[at + 1] === HYDROGEN[1] && bytes[at + 2] === HYDROGEN[2]) return true;
  }
  return false;
}

/** Writes the verdicts on the molecules that are indexed so far. */
export async function askIndex(molecules: Molecules, query: StructureQuery, verdicts: Uint8Array, task: Task) {
  const { signal, report } = task;
  const pattern = await askAboutQuery((remote) => remote.patternOf(query), signal);
  const onStep = (row: number) => row > 0 && report({ stage: STAGE, fraction: row / verdicts.length });
  await substructureIndexOf(molecules).search(pattern, verdicts, signal, onStep);
}

/** Has the pool decide on some rows. Resolves to the first that it could not decide, with the reason. */
export async function askRdkit(
  molecules: Molecules,
  query: StructureQuery,
  open: Uint32Array,
  verdicts: Uint8Array,
  { signal, report }: Task,
) {
  let firstFault: { row: number; reason: string } | undefined;
  async function decide(rows: Uint32Array): Promise<number> {
    const smiles = Array.from(rows, (row) => smilesAt(molecules, row));
    const ask = (structures: string[]) =>
      runRdkit(computePool, structures, (remote, some) => remote.search(some, query), signal);
    const outcomes = await ask(smiles);
    // RDKit cannot read back its own SMILES of some metal complexes, but it can read their molblocks.
    for (const [i, outcome] of outcomes.entries()) {
      if ('value' in outcome) continue;
      const [original] = await originalStructures(molecules, rows.subarray(i, i + 1));
      if (original !== smiles[i]) [outcomes[i]] = await ask([original]);
    }
    outcomes.forEach((outcome, i) => {
      if ('value' in outcome) verdicts[rows[i]] = outcome.value ? HIT : MISS;
      else firstFault ??= { row: rows[i], reason: outcome.reason };
    });
    return rows.length;
  }
  let done = 0;
  const batch = Math.min(BATCH, Math.max(1, Math.ceil(open.length / computePool.size)));
  for await (const count of pipeline(batchesOf(open, batch), 2 * computePool.size, decide)) {
    report({ stage: open.length < verdicts.length ? 'Checking' : STAGE, fraction: (done += count) / open.length });
  }
  return firstFault;
}

/** Fills `verdicts`, which start `OPEN`, as the answers come. It throws at the end if any could not be decided. */
export async function searchStructures(molecules: Molecules, query: StructureQuery, verdicts: Uint8Array, task: Task) {
  demand(molecules, 'search');
  if (isFragment(query)) await askIndex(molecules, query, verdicts, task);
  else {
    await readQuery(query, task.signal);
    if (query.kind === 'exact') await screenByFingerprint(molecules, query.text, verdicts, task.signal);
  }
  const fault = await askRdkit(molecules, query, rowsWith(verdicts, OPEN), verdicts, task);
  if (fault) throw undecided(molecules, verdicts, `Row ${fault.row}: ${fault.reason}`);
}

export function undecided(molecules: Molecules, verdicts: Uint8Array, reason: string): Error {
  return new Error(`${countIn(molecules, rowsWith(verdicts, OPEN).length)} could not be searched. ${reason}`);
}
