import { plainGraphOf } from '../fingerprints/aromatic-graph.ts';
import { morganBits } from '../fingerprints/built-in.ts';
import { forEachEnvironment, type BareGraph } from '../fingerprints/environments.ts';
import type { MorganOptions } from '../fingerprints/morgan.ts';
import type { Outcome, Toolkit } from '../toolkit.ts';
import { Precedents } from './precedents.ts';
import { readWritten } from './written.ts';

/** RDKit's Morgan fingerprints without chirality, which it is asked for only where a SMILES holds something new. */
export class MorganReader {
  readonly #options: MorganOptions;
  readonly precedents = new Precedents();
  readonly #words: Int32Array;
  readonly #positions: Uint16Array;

  constructor({ radius, bits }: Omit<MorganOptions, 'chirality'>) {
    this.#options = { radius, bits, chirality: false };
    this.#words = new Int32Array(Math.ceil(bits / 32));
    this.#positions = new Uint16Array(bits);
  }

  /** Also takes a molblock, or a SMILES that is wrong. */
  read(toolkit: Toolkit, structure: string): Outcome<Uint16Array> {
    const written = readWritten(structure);
    const known = written && this.precedents.recall(written);
    if (known) return { value: this.#bitsOf(known) };
    return toolkit.withMolecule(structure, { stereo: false }, (molecule) => {
      const graph = written && plainGraphOf(molecule);
      if (graph) this.precedents.learn(written, graph);
      return morganBits(molecule, this.#options);
    });
  }

  #bitsOf(graph: BareGraph): Uint16Array {
    const words = this.#words.fill(0);
    forEachEnvironment(graph, this.#options.radius, this.#options.bits, (bit) => (words[bit >> 5] |= 1 << bit));
    let count = 0;
    for (let i = 0; i < words.length; i++) {
      for (let rest = words[i]; rest !== 0; rest &= rest - 1)
        this.#positions[count++] = 32 * i + 31 - Math.clz32(rest & -rest);
    }
    return this.#positions.slice(0, count);
  }
}
