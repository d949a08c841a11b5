// A segment is a run of parsed records in a scratch file, so that nothing is parsed twice.
//
// The layout: the offsets of the SMILES, of the ids and of the profiles (4 bytes each), then the bytes of those three,
// and then the rejected records as JSON.

import { batchesOf, concatBytes, withCapacity } from '../../model/arrays.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import { AVERAGED, numbersAt } from '../../model/library/profiles.ts';
import { FEATURE_WIDTHS, type LibraryModel } from '../../model/library/quantizer.ts';
import type { StreamRejection } from '../../model/library/streaming.ts';
import { breathe } from '../../model/task.ts';
import { TextsBuilder, type Texts } from '../../model/texts.ts';

type Features = LibraryModel['features'];

export interface Segment {
  readonly smiles: Texts;
  readonly ids: Texts;
  readonly profiles: Texts;
  readonly rejected: readonly StreamRejection[];
}

/** Rows between two breaths. */
const BREATH = 2048;

export class SegmentBuilder {
  records = 0;
  characters = 0;
  readonly #smiles = new TextsBuilder();
  readonly #ids = new TextsBuilder();
  readonly #offsets = [0];
  readonly #rejected: StreamRejection[] = [];
  #bytes = new Uint8Array(0);

  get molecules(): number {
    return this.#smiles.count;
  }

  add(smiles: string, id: string, profile: string): void {
    let at = this.#offsets[this.molecules];
    const bytes = (this.#bytes = withCapacity(this.#bytes, at + profile.length));
    for (let i = 0; i < profile.length; i++) bytes[at++] = profile.charCodeAt(i);
    this.#offsets.push(at);
    this.#smiles.push(smiles);
    this.#ids.push(id);
    this.records++;
    this.characters += smiles.length + id.length;
  }

  reject(rejection: StreamRejection): void {
    this.#rejected.push(rejection);
    this.records++;
    this.characters += rejection.text.length;
  }

  finish(): Uint8Array<ArrayBuffer> {
    const offsets = Uint32Array.from(this.#offsets);
    const all = [
      this.#smiles.finish(),
      this.#ids.finish(),
      { offsets, bytes: this.#bytes.subarray(0, offsets.at(-1)) },
    ];
    return concatBytes([
      ...all.map((each) => new Uint8Array(each.offsets.buffer)),
      ...all.map((each) => each.bytes),
      new TextEncoder().encode(JSON.stringify(this.#rejected)),
    ]);
  }
}

export function parseSegment(buffer: ArrayBuffer, molecules: number): Segment {
  const length = molecules + 1;
  let at = 3 * 4 * length;
  const [smiles, ids, profiles] = [0, 1, 2].map((i) => {
    const offsets = new Uint32Array(buffer, i * 4 * length, length);
    const bytes = new Uint8Array(buffer, at, offsets[molecules]);
    at += bytes.length;
    return { offsets, bytes };
  });
  const rejected = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, at))) as StreamRejection[];
  return { smiles, ids, profiles, rejected };
}

function addVector(builder: VectorsBuilder, features: Features, numbers: readonly number[]): void {
  if (features === 'morgan') return builder.addSparse(numbers.slice(AVERAGED.length));
  const [positions, counts]: number[][] = [[], []];
  for (let at = AVERAGED.length; at < numbers.length; at++) {
    if (numbers[at] === 0) continue;
    positions.push(at - AVERAGED.length);
    counts.push(numbers[at]);
  }
  builder.addSparse(positions, counts);
}

export async function vectorsAt(
  profiles: Texts,
  rows: Uint32Array,
  features: Features,
  signal: AbortSignal,
): Promise<Vectors> {
  const builder = new VectorsBuilder(rows.length, FEATURE_WIDTHS[features], features === 'mqn' ? 'count' : 'bit');
  for (const some of batchesOf(rows, BREATH)) {
    await breathe(signal);
    for (const row of some) addVector(builder, features, numbersAt(profiles, row));
  }
  return builder.finish();
}
