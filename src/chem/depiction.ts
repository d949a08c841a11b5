import type { Query } from '../model/search/search.ts';
import type { Match } from './search/verify.ts';
import type { Molecule } from './toolkit.ts';

export interface DepictionOptions {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly dark: boolean;
  /** The molecule is turned to lie as this does, and what they share is highlighted. */
  readonly query?: Query;
  /** For a query: as a fragment, which lies along the width and shows no hydrogens. */
  readonly bare?: boolean;
  /** The SMILES has numbered attachment points. */
  readonly fragment?: 'core' | 'substituent';
}

/** Red, green and blue from 0 to 1, by atomic number; −1 is every other element. All are legible on their ground. */
const LIGHT_ATOMS = {
  '-1': [0.12, 0.14, 0.17],
  7: [0.1, 0.3, 0.85],
  8: [0.83, 0.13, 0.13],
  9: [0, 0.55, 0.55],
  15: [0.85, 0.42, 0],
  16: [0.66, 0.53, 0],
  17: [0.08, 0.56, 0.16],
  35: [0.55, 0.28, 0.1],
  53: [0.55, 0.15, 0.75],
};
const DARK_ATOMS = {
  '-1': [0.87, 0.89, 0.92],
  7: [0.5, 0.68, 1],
  8: [1, 0.48, 0.45],
  9: [0.35, 0.85, 0.85],
  15: [1, 0.65, 0.3],
  16: [0.95, 0.83, 0.3],
  17: [0.42, 0.85, 0.45],
  35: [0.87, 0.62, 0.42],
  53: [0.8, 0.58, 1],
};

const HIGHLIGHTS = { light: [1, 0.82, 0.45], dark: [0.5, 0.36, 0.08] };

/** Pixels. It keeps a small molecule from filling the frame. */
export const LONGEST_BOND = 26;

/** The colour of bonds, for CSS. */
export function inkOf(dark: boolean): string {
  return `rgb(${(dark ? DARK_ATOMS : LIGHT_ATOMS)['-1'].map((part) => Math.round(255 * part)).join(',')})`;
}

/** An SVG document with a clear background. `style` overrides RDKit's drawing options. */
export function depict(
  molecule: Molecule,
  { width, height, dark }: DepictionOptions,
  highlight?: Match,
  style: object = {},
): string {
  const palette = dark ? DARK_ATOMS : LIGHT_ATOMS;
  const ink = palette['-1'];
  return molecule.get_svg_with_highlights(
    JSON.stringify({
      width,
      height,
      ...highlight,
      highlightColour: HIGHLIGHTS[dark ? 'dark' : 'light'],
      clearBackground: false,
      // RDKit's own black stays on dummy atoms, hydrogen and carbon unless they are named.
      atomColourPalette: { ...palette, 0: ink, 1: ink, 6: ink },
      annotationColour: ink,
      bondLineWidth: width < 200 ? 1 : 1.4,
      minFontSize: 8,
      fixedBondLength: LONGEST_BOND,
      padding: 0.04,
      ...style,
    }),
  );
}
