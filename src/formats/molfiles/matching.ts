import { Fault } from './format.ts';
import { across, components, type Atom, type Bond } from './graph.ts';

/**
 * How much each atom wants one double bond among its open bonds. Infinity must have one, a negative number would
 * rather not, and an atom that is not listed cannot.
 */
export type Wishes = ReadonlyMap<Atom, number>;

/** Looks at an atom, for one molecule. A fullerene takes a few thousand. */
const MOST_STEPS = 2_000_000;

/** Bonds that meet every `needy` atom once and no `taken` one. The atom with the fewest choices goes first. */
function cover(
  needy: readonly Atom[],
  taken: Set<Atom>,
  wishes: Wishes,
  budget: { steps: number },
): Bond[] | undefined {
  if ((budget.steps -= needy.length) < 0) throw new Fault('The conjugated system is too large to place its bonds.');
  const isFree = (atom: Atom) => wishes.has(atom) && !taken.has(atom);
  let fewest: Bond[] | undefined;
  for (const atom of needy.filter(isFree)) {
    const choices = atom.bonds.filter((bond) => bond.isOpen && isFree(across(bond, atom)));
    if (!fewest || choices.length < fewest.length) fewest = choices;
    if (fewest.length < 2) break;
  }
  if (!fewest) return [];
  for (const bond of fewest) {
    const rest = cover(needy, taken.add(bond.from).add(bond.to), wishes, budget);
    taken.delete(bond.from);
    taken.delete(bond.to);
    if (rest) return [bond, ...rest];
  }
  return undefined;
}

export function conjugatedSystems(wishes: Wishes): Atom[][] {
  return components(wishes.keys(), (atom) =>
    atom.bonds.filter(({ isOpen }) => isOpen).map((bond) => across(bond, atom)),
  );
}

/**
 * Makes open bonds double, granting the strongest wishes first. That is optimal, as the sets of atoms that a matching
 * can cover form a delta-matroid. Returns the atoms that gained a double bond.
 */
export function placeDoubleBonds(wishes: Wishes): Set<Atom> {
  const wishOf = (atom: Atom) => wishes.get(atom) ?? 0;
  const budget = { steps: MOST_STEPS };
  const doubles = conjugatedSystems(wishes).flatMap((system) => {
    const needy = system.filter((atom) => wishOf(atom) === Infinity);
    const barred = new Set<Atom>();
    let best = cover(needy, barred, wishes, budget);
    if (!best) throw new Fault('The aromatic bonds have no Kekulé form. A hydrogen or a charge may be missing.');
    const optional = system.filter((atom) => wishOf(atom) !== Infinity);
    for (const atom of optional.sort((a, b) => Math.abs(wishOf(b)) - Math.abs(wishOf(a)))) {
      const wants = wishOf(atom) > 0;
      const granted: Bond[] | undefined = wants
        ? cover([...needy, atom], barred, wishes, budget)
        : cover(needy, new Set(barred).add(atom), wishes, budget);
      best = granted ?? best;
      if (wants === (granted !== undefined)) needy.push(atom);
      else barred.add(atom);
    }
    return best;
  });
  for (const bond of doubles) bond.order = 2;
  return new Set(doubles.flatMap(({ from, to }) => [from, to]));
}
