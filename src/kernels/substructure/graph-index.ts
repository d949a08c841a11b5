// The screening index: every molecule's typed graph, and the classes of bond that it has.
//
// A class is a bond type with a sketch of the atom at each end, such as "aromatic, between a fused carbon and a
// nitrogen". A molecule is screened out if some bond of the query fits none of its classes. The screen asks the
// matcher's own tests, in the same three-valued logic, so it cannot lose a hit.

import type { Pattern } from '../../model/pattern.ts';
import { MISS } from '../../model/search.ts';
import { AtomTypes, isBareElement, type AtomType, type GraphBlock } from '../../model/typed-graph.ts';
import { judge, tightened } from './judge.ts';
import { Matcher } from './matcher.ts';
import { bondTypesFitting } from './plan.ts';

/** Types and classes are numbered in 16 bits. A million real molecules have a few thousand of each. */
const MOST_IDS = 2 ** 16;
/** One bit each. Further bonds of a query are left to the matcher. */
const SCREENED_BONDS = 31;

export interface IndexedBlock extends GraphBlock {
  /** Molecule `m` has the classes `firstClass[m] .. firstClass[m + 1]`, each once. */
  readonly firstClass: Uint32Array;
  readonly classes: Uint16Array;
}

export class GraphIndex {
  readonly #types = new AtomTypes();
  readonly #counts: number[] = [];
  readonly #sketches = new AtomTypes();
  readonly #classes: { readonly ends: readonly [number, number]; readonly bondType: number }[] = [];
  readonly #classIds = new Map<number, number>();

  /** Takes over a block whose atoms refer to `types`. Gives nothing if the index has no numbers left for it. */
  adopt(block: GraphBlock, types: readonly AtomType[]): IndexedBlock | undefined {
    const { firstAtom, atoms, firstLink, links } = block;
    if (this.#types.list.length + types.length > MOST_IDS) return undefined;
    const ids = types.map((type, local) => (isBareElement(local) ? local : this.#types.indexOf(type)));
    const sketches = types.map(({ z, aromatic, degree, ringBonds }, local) =>
      isBareElement(local) ? local : this.#sketches.indexOf({ z, aromatic, degree, ringBonds }),
    );
    const firstClass = new Uint32Array(firstAtom.length);
    const classes: number[] = [];
    for (let molecule = 0; molecule + 1 < firstAtom.length; molecule++) {
      const base = firstAtom[molecule];
      for (let atom = base; atom < firstAtom[molecule + 1]; atom++) {
        for (let at = firstLink[atom]; at < firstLink[atom + 1]; at++) {
          const [own, other] = [sketches[atoms[atom]], sketches[atoms[base + (links[at] >> 4)]]];
          if (own > other) continue;
          const id = this.#classOf(own, other, links[at] & 15);
          if (!classes.includes(id, firstClass[molecule])) classes.push(id);
        }
      }
      firstClass[molecule + 1] = classes.length;
    }
    if (this.#classes.length > MOST_IDS) return undefined;
    for (let atom = 0; atom < atoms.length; atom++) {
      atoms[atom] = ids[atoms[atom]];
      this.#counts[atoms[atom]] = (this.#counts[atoms[atom]] ?? 0) + 1;
    }
    return { firstAtom, atoms, firstLink, links, firstClass, classes: new Uint16Array(classes) };
  }

  #classOf(first: number, second: number, bondType: number): number {
    const key = (first * MOST_IDS + second) * 16 + bondType;
    let id = this.#classIds.get(key);
    if (id === undefined) this.#classIds.set(key, (id = this.#classes.push({ ends: [first, second], bondType }) - 1));
    return id;
  }

  /** For each class, the query's bonds that it may match, as bits. */
  #screenOf(pattern: Pattern): Int32Array {
    const { atoms, bonds } = tightened(pattern);
    const fits = atoms.map(({ test }) => this.#sketches.list.map((sketch) => judge(test, sketch) !== MISS));
    const masks = new Int32Array(this.#classes.length);
    bonds.slice(0, SCREENED_BONDS).forEach(({ atoms: [from, to], test }, bond) => {
      const [first, second, bondTypes] = [fits[from], fits[to], bondTypesFitting(test)];
      this.#classes.forEach(({ ends, bondType }, id) => {
        const endsFit = (first[ends[0]] && second[ends[1]]) || (first[ends[1]] && second[ends[0]]);
        if (endsFit && (bondTypes >> bondType) & 1) masks[id] |= 1 << bond;
      });
    });
    return masks;
  }

  /** A function that writes the verdicts on a block. It serves only the blocks that were adopted before this call. */
  searchFor(pattern: Pattern): (block: IndexedBlock, verdicts: Uint8Array) => void {
    const matcher = new Matcher(pattern, { types: this.#types.list, counts: this.#counts });
    const masks = this.#screenOf(pattern);
    const all = 2 ** Math.min(pattern.bonds.length, SCREENED_BONDS) - 1;
    return (block, verdicts) => {
      const { firstAtom, firstClass, classes } = block;
      for (let molecule = 0; molecule < verdicts.length; molecule++) {
        let found = 0;
        for (let at = firstClass[molecule], end = firstClass[molecule + 1]; at < end; at++) found |= masks[classes[at]];
        const hasNoGraph = firstAtom[molecule] === firstAtom[molecule + 1];
        verdicts[molecule] = found === all || hasNoGraph ? matcher.verdictOn(block, molecule) : MISS;
      }
    };
  }
}
