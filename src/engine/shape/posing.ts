// New coordinates for loaded molecules, on all cores, and the molecules that carry them.

import { atomBlockOf } from '../../chem/atom-block.ts';
import type { Conformer, ConformerSettings } from '../../chem/conformers/generate.ts';
import type { Outcome } from '../../chem/toolkit.ts';
import { allRows, batchesOf } from '../../model/arrays.ts';
import { takeFingerprints } from '../../model/features/fingerprints.ts';
import type { Sticks } from '../../model/poses/pose-steps.ts';
import type { MolblockChunk, Molecules } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { takeTexts, type Texts } from '../../model/texts.ts';
import { originalStructures, packMolblocks } from '../molblocks.ts';
import { pipeline } from '../pipeline.ts';
import { WorkerCrash } from '../pool.ts';
import { computePool } from '../pools.ts';

/** Molblocks that are opened or packed at once, and poses in one request. */
const [CHUNK, ALIGNED_AT_ONCE] = [500, 16];
/** Milliseconds. The largest molecule that is allowed takes a few seconds an attempt. */
const CONFORMER_TIMEOUT = 300_000;

async function* structuresOf(molecules: Molecules, groupSize: number): AsyncGenerator<string[]> {
  for (const rows of batchesOf(allRows(molecules.rows.length), CHUNK)) {
    const structures = await originalStructures(molecules, rows);
    for (let at = 0; at < structures.length; at += groupSize) yield structures.slice(at, at + groupSize);
  }
}

/** Gathers molblocks in order, and packs them as they come. */
export class MolblockPacker {
  readonly #chunks: MolblockChunk[] = [];
  #waiting: string[] = [];

  async add(molblock: string): Promise<void> {
    if (this.#waiting.push(molblock) === CHUNK) await this.finish();
  }

  async finish(): Promise<MolblockChunk[]> {
    if (this.#waiting.length > 0) this.#chunks.push(await packMolblocks(this.#chunks.length * CHUNK, this.#waiting));
    this.#waiting = [];
    return this.#chunks;
  }
}

/** All must have 3D coordinates. */
export async function alignedMolblocks(molecules: Molecules, reference: string, { signal, report }: Task) {
  const align = (molblocks: string[]) => computePool.run((remote) => remote.align(reference, molblocks), { signal });
  const packer = new MolblockPacker();
  let done = 0;
  report({ stage: 'Aligning', fraction: 0 });
  for await (const some of pipeline(structuresOf(molecules, ALIGNED_AT_ONCE), 4 * computePool.size, align)) {
    for (const molblock of some) await packer.add(molblock);
    report({ stage: 'Aligning', fraction: (done += some.length) / molecules.rows.length });
  }
  return packer.finish();
}

/** For each row in turn: a conformer if it is wanted there, and otherwise the molblock that it has. */
export async function* conformersOf(
  molecules: Molecules,
  isWanted: (row: number) => boolean,
  settings: ConformerSettings,
  { signal }: Task,
): AsyncGenerator<string | Outcome<Conformer>> {
  let row = 0;
  async function generate([structure]: string[]): Promise<string | Outcome<Conformer>> {
    if (!isWanted(row++)) return structure;
    try {
      const options = { signal, timeout: CONFORMER_TIMEOUT };
      return await computePool.run<Outcome<Conformer>>((remote) => remote.conformer(structure, settings), options);
    } catch (error) {
      if (!(error instanceof WorkerCrash)) throw error;
      return { reason: `The generator crashed or hung (${error.message}).` };
    }
  }
  // Wide, so that one slow molecule does not leave the other cores idle.
  yield* pipeline(structuresOf(molecules, 1), 32 * computePool.size, generate);
}

/** The same molecules, in a source of their own with other molblocks. The default fingerprint knows no stereo, and stays. */
export function reposed({ source, rows }: Molecules, molblocks: MolblockChunk[], smiles?: Texts): Molecules {
  return {
    source: {
      files: [],
      options: {},
      reading: { ...source.reading, warnings: [] },
      smiles: smiles ?? takeTexts(source.smiles, rows),
      molblocks,
      fingerprints: takeFingerprints(source.fingerprints, rows),
    },
    rows: allRows(rows.length),
  };
}

export function sticksOf(molblock: string): Sticks {
  const { elements, positions, bonds } = atomBlockOf(molblock);
  return { elements, positions, bonds: bonds() };
}
