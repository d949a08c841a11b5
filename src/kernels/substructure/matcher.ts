// Substructure matching by backtracking, on graphs in typed arrays.
//
// Why it is fast. Each query atom is judged once against every distinct atom type, so the search itself only reads
// tables, and it makes no objects. RDKit must first rebuild a molecule, which takes some hundred times as long.
//
// Why it is exact. It says `HIT` only where it knows all that the query asks. Wherever it does not, it takes the test
// as passed and says `OPEN`, which sends the molecule to RDKit. A `MISS` is therefore always certain.

import type { Pattern } from '../../model/search/pattern.ts';
import { HIT, MISS, OPEN } from '../../model/search/search.ts';
import { isBareElement, MOST_LINKED_ATOMS, packGraphs, type GraphBlock } from '../../model/search/typed-graph.ts';
import { judge, leavesOf, tightened } from './judge.ts';
import { planOf, type Census, type Step } from './plan.ts';
import { stereoChecks, type StereoCheck } from './stereo.ts';

/** Atoms placed in one molecule before it is left to RDKit, in a worker. It keeps a hard query from freezing the page. */
const BUDGET = 20_000;

/** The molecule being searched, shared with the matchers of recursive SMARTS. */
interface Target {
  block: GraphBlock;
  base: number;
  size: number;
  /** False if only its elements and connections are known. */
  isKnown: boolean;
  budget: number;
}

const newTarget = (): Target => ({ block: packGraphs([]), base: 0, size: 0, isKnown: false, budget: 0 });

export class Matcher {
  readonly #census: Census;
  readonly #target: Target;
  readonly #steps: Step[];
  readonly #stereo: StereoCheck[];
  readonly #inner = new Map<Pattern, Matcher>();
  /** Whether every test, here and in recursive SMARTS, can be decided. */
  readonly #isKnown: boolean;
  /** For each query atom. */
  readonly #places: Int32Array;
  /** For each atom of the molecule. */
  #taken = new Uint8Array(64);

  /** `within` is only for recursive SMARTS. */
  constructor(given: Pattern, census: Census, within?: Target) {
    const pattern = tightened(given);
    const leaves = [...pattern.atoms, ...pattern.bonds].flatMap(({ test }) => leavesOf(test));
    this.#census = census;
    this.#target = within ?? newTarget();
    this.#steps = planOf(pattern, census, within !== undefined);
    this.#stereo = stereoChecks(pattern, census.types);
    this.#places = new Int32Array(pattern.atoms.length);
    for (const leaf of leaves) {
      if (leaf.kind === 'around') this.#inner.set(leaf.pattern, new Matcher(leaf.pattern, census, this.#target));
    }
    this.#isKnown =
      leaves.every(({ kind }) => kind !== 'unknown') && [...this.#inner.values()].every((inner) => inner.#isKnown);
  }

  verdictOn(block: GraphBlock, molecule: number): number {
    const target = this.#target;
    target.block = block;
    target.base = block.firstAtom[molecule];
    target.size = block.firstAtom[molecule + 1] - target.base;
    if (target.size === 0) return OPEN;
    if (target.size < this.#steps.length) return MISS;
    target.isKnown = !isBareElement(block.atoms[target.base]);
    target.budget = BUDGET;
    return this.#search(-1);
  }

  /** `root` is where the first query atom must go, or −1. */
  #search(root: number): number {
    const target = this.#target;
    if (this.#taken.length < target.size) this.#taken = new Uint8Array(MOST_LINKED_ATOMS);
    const found = root < 0 ? this.#extend(0) : this.#tryAtom(0, root);
    if (!found) return MISS;
    return this.#isKnown && target.isKnown && target.budget > 0 ? HIT : OPEN;
  }

  /** Whether the steps from `depth` on can be taken. Also true once the budget is spent. */
  #extend(depth: number): boolean {
    const { block, base, size, isKnown } = this.#target;
    if (depth === this.#steps.length) return !isKnown || this.#stereo.length === 0 || this.#hasStereo();
    const { fits, ties } = this.#steps[depth];
    const { atoms, firstLink, links } = block;
    if (ties.length === 0) {
      for (let atom = 0; atom < size; atom++) {
        if (fits[atoms[base + atom]] !== MISS && this.#tryAtom(depth, atom)) return true;
      }
      return false;
    }
    const { bondTypes } = ties[0];
    const from = base + this.#places[ties[0].atom];
    for (let at = firstLink[from], end = firstLink[from + 1]; at < end; at++) {
      const atom = links[at] >> 4;
      if ((bondTypes >> (links[at] & 15)) & 1 && fits[atoms[base + atom]] !== MISS && this.#tryAtom(depth, atom))
        return true;
    }
    return false;
  }

  #tryAtom(depth: number, atom: number): boolean {
    if (this.#taken[atom] === 1) return false;
    const target = this.#target;
    const step = this.#steps[depth];
    const { atoms, firstLink, links } = target.block;
    const own = target.base + atom;
    for (let tie = 1; tie < step.ties.length; tie++) {
      const other = this.#places[step.ties[tie].atom];
      let at = firstLink[own];
      while (at < firstLink[own + 1] && links[at] >> 4 !== other) at++;
      if (at === firstLink[own + 1] || !((step.ties[tie].bondTypes >> (links[at] & 15)) & 1)) return false;
    }
    const fit = step.fits[atoms[own]];
    if (fit === MISS || (fit === OPEN && step.test && this.#judgeAround(step, atom) === MISS)) return false;
    if (--target.budget <= 0) return true;

    this.#places[step.atom] = atom;
    this.#taken[atom] = 1;
    const found = this.#extend(depth + 1);
    this.#taken[atom] = 0;
    return found;
  }

  #judgeAround({ test }: Step, atom: number): number {
    const { block, base } = this.#target;
    const around = (pattern: Pattern) => {
      const inner = this.#inner.get(pattern);
      return inner ? inner.#search(atom) : OPEN;
    };
    return test ? judge(test, this.#census.types[block.atoms[base + atom]], around) : OPEN;
  }

  #hasStereo(): boolean {
    return this.#stereo.every((check) => check(this.#target.block, this.#target.base, this.#places));
  }
}
