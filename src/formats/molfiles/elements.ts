import { ELEMENTS } from '../../model/elements.ts';

/** Up to lawrencium. Later symbols, such as Cn and Nh, are far more likely to be the names of atoms. */
const SYMBOLS = new Set(ELEMENTS.slice(1, 104));

/** The lowest valence, and the covalent radius in Å (for carbon, sp³). */
const NON_METALS: Partial<Record<string, readonly [valence: number, radius: number]>> = {
  H: [1, 0.31],
  B: [3, 0.84],
  C: [4, 0.76],
  N: [3, 0.71],
  O: [2, 0.66],
  F: [1, 0.57],
  Si: [4, 1.11],
  P: [3, 1.07],
  S: [2, 1.05],
  Cl: [1, 1.02],
  As: [3, 1.19],
  Se: [2, 1.2],
  Br: [1, 1.2],
  Te: [2, 1.38],
  I: [1, 1.39],
};

/** The element with this symbol in any case, if there is one. Deuterium and tritium are hydrogen. */
export function elementOf(symbol: string): { element: string; isotope?: number } | undefined {
  const element = symbol.charAt(0).toUpperCase() + symbol.slice(1).toLowerCase();
  if (element === 'D' || element === 'T') return { element: 'H', isotope: element === 'D' ? 2 : 3 };
  return SYMBOLS.has(element) ? { element } : undefined;
}

/** Noble gases count as metals here: all that matters is that no valence is assumed. */
export const isMetal = (element: string) => NON_METALS[element] === undefined;

export const covalentRadius = (element: string) => NON_METALS[element]?.[1] ?? 1.4;

/** The bonds that an atom makes, hydrogens included. 0 for a metal. */
export function usualValence(element: string, charge: number): number {
  const valence = NON_METALS[element]?.[0];
  if (valence === undefined) return 0;
  if (element === 'B') return valence - charge;
  return valence === 4 ? valence - Math.abs(charge) : valence + charge;
}
