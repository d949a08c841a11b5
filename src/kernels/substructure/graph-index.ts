// The screening index: every molecule's typed graph, and the classes of bond that it has.
//
// A class is a bond type with a sketch of the atom at each end, such as "aromatic, between a fused carbon and a
// nitrogen". A molecule is screened out if it has too few bonds of the classes that some bond of the query fits. The
// screen asks the matcher's own tests, in the same three-valued logic, so it cannot lose a hit.

import type { Pattern } from '../../model/search/pattern.ts';
import { MISS } from '../../model/search/search.ts';
import { AtomTypes, isBareElement, type AtomType, type GraphBlock } from '../../model/search/typed-graph.ts';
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
  /** In the same way, the classes that it has a second time, and again those that it has a third time. */
  readonly firstRepeat: Uint32Array;
  readonly repeats: Uint16Array;
}

/** A bond of the query needs one bond for itself, and one for each other that fits nothing but what it fits. */
function countingScreen(masks: Int32Array, bonds: number): (block: IndexedBlock, molecule: number) => boolean {
  const wider = new Int32Array(bonds).fill(-1);
  for (const mask of masks) {
    for (let rest = mask; rest !== 0; rest &= rest - 1) wider[31 - Math.clz32(rest & -rest)] &= mask;
  }
  const needs = wider.map((_, bond) => wider.filter((mask) => (mask >> bond) & 1).length);
  const needing = (count: number) => needs.reduce((all, need, bond) => (need >= count ? all | (1 << bond) : all), 0);
  const [needTwo, needThree] = [needing(2), needing(3)];
  return ({ firstClass, classes, firstRepeat, repeats }, molecule) => {
    let once = 0;
    let twice = 0;
    let thrice = 0;
    const own = firstClass[molecule + 1] - firstClass[molecule];
    for (let i = 0, end = own + firstRepeat[molecule + 1] - firstRepeat[molecule]; i < end; i++) {
      const mask = masks[i < own ? classes[firstClass[molecule] + i] : repeats[firstRepeat[molecule] + i - own]];
      thrice |= twice & mask;
      twice |= once & mask;
      once |= mask;
    }
    return (twice & needTwo) === needTwo && (thrice & needThree) === needThree;
  };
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
    const [firstClass, firstRepeat] = [new Uint32Array(firstAtom.length), new Uint32Array(firstAtom.length)];
    const [classes, repeats]: number[][] = [[], []];
    for (let molecule = 0; molecule + 1 < firstAtom.length; molecule++) {
      const base = firstAtom[molecule];
      for (let atom = base; atom < firstAtom[molecule + 1]; atom++) {
        for (let at = firstLink[atom]; at < firstLink[atom + 1]; at++) {
          if (base + (links[at] >> 4) < atom) continue;
          const [own, other] = [sketches[atoms[atom]], sketches[atoms[base + (links[at] >> 4)]]];
          const id = this.#classOf(Math.min(own, other), Math.max(own, other), links[at] & 15);
          const second = repeats.indexOf(id, firstRepeat[molecule]);
          if (!classes.includes(id, firstClass[molecule])) classes.push(id);
          else if (second < 0 || !repeats.includes(id, second + 1)) repeats.push(id);
        }
      }
      firstClass[molecule + 1] = classes.length;
      firstRepeat[molecule + 1] = repeats.length;
    }
    if (this.#classes.length > MOST_IDS) return undefined;
    for (let atom = 0; atom < atoms.length; atom++) {
      atoms[atom] = ids[atoms[atom]];
      this.#counts[atoms[atom]] = (this.#counts[atoms[atom]] ?? 0) + 1;
    }
    return {
      firstAtom,
      atoms,
      firstLink,
      links,
      firstClass,
      classes: new Uint16Array(classes),
      firstRepeat,
      repeats: new Uint16Array(repeats),
    };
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
    const screened = Math.min(pattern.bonds.length, SCREENED_BONDS);
    const all = 2 ** screened - 1;
    const hasEnough = countingScreen(masks, screened);
    return (block, verdicts) => {
      const { firstAtom, firstClass, classes } = block;
      for (let molecule = 0; molecule < verdicts.length; molecule++) {
        let found = 0;
        for (let at = firstClass[molecule], end = firstClass[molecule + 1]; at < end; at++) found |= masks[classes[at]];
        const hasNoGraph = firstAtom[molecule] === firstAtom[molecule + 1];
        verdicts[molecule] =
          (found === all && hasEnough(block, molecule)) || hasNoGraph ? matcher.verdictOn(block, molecule) : MISS;
      }
    };
  }
}
