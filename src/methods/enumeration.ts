// What enumeration offers. docs/methods/reactions.md gives the scope of each reaction.

import { seed, type ParameterSet } from '../model/parameters.ts';

export const enumerationParameters = {
  cap: {
    type: 'integer',
    label: 'Most products',
    help: 'Beyond it, a sample uses all building blocks evenly.',
    default: 10_000,
    min: 1,
    max: 1_000_000,
    step: 1000,
  },
  seed: { ...seed, help: 'Chooses that sample. The same seed gives the same one.' },
} satisfies ParameterSet;

export interface CommonReaction {
  readonly label: string;
  /** What each reactant is called. */
  readonly reactants: readonly string[];
  readonly smarts: string;
  /** What is drawn for it, since a SMARTS as strict as these makes a poor picture. */
  readonly sketch: string;
}

/** Primary or secondary, with only carbon on it, and none that is doubly or triply bonded: no amide, urea or amidine. */
const amine = (map: number) => `[NX3;H2,H1;+0;!$(N~[!#6]);!$(N[#6]=,#[!#6]);!$(NC=C):${map}]`;
const ACID = '[C;$(C[#6]):1](=[O:2])[OX2H1,OX1-]';
const ARYL_HALIDE = '[c:1][Cl,Br,I]';

export const COMMON_REACTIONS: Readonly<Record<string, CommonReaction>> = {
  amide: {
    label: 'Amide coupling',
    reactants: ['Acid', 'Amine'],
    smarts: `${ACID}.${amine(3)}>>[C:1](=[O:2])[N:3]`,
    sketch: '*C(=O)O.*N*>>*C(=O)N(*)*',
  },
  sulfonamide: {
    label: 'Sulfonamide formation',
    reactants: ['Sulfonyl chloride', 'Amine'],
    smarts: `[S:1](=[O:2])(=[O:3])Cl.${amine(4)}>>[S:1](=[O:2])(=[O:3])[N:4]`,
    sketch: '*S(=O)(=O)Cl.*N*>>*S(=O)(=O)N(*)*',
  },
  urea: {
    label: 'Urea formation',
    reactants: ['Isocyanate', 'Amine'],
    smarts: `[N:1]=[C:2]=[O:3].${amine(4)}>>[N:1][C:2](=[O:3])[N:4]`,
    sketch: '*N=C=O.*N*>>*NC(=O)N(*)*',
  },
  'reductive-amination': {
    label: 'Reductive amination',
    reactants: ['Aldehyde or ketone', 'Amine'],
    smarts: `[CX3;$([CH1][#6]),$(C([#6])[#6]):1]=O.${amine(2)}>>[C:1][N:2]`,
    sketch: '*C(*)=O.*N*>>*C(*)N(*)*',
  },
  ester: {
    label: 'Esterification',
    reactants: ['Acid', 'Alcohol or phenol'],
    smarts: `${ACID}.[OX2H1;$(O[CX4,c]):3]>>[C:1](=[O:2])[O:3]`,
    sketch: '*C(=O)O.*O>>*C(=O)O*',
  },
  suzuki: {
    label: 'Suzuki coupling',
    reactants: ['Aryl halide', 'Boronic acid or ester'],
    smarts: `${ARYL_HALIDE}.[c:2][BX3](O)O>>[c:1]-[c:2]`,
    sketch: '*c1ccc(Br)cc1.OB(O)c1ccc(*)cc1>>*c1ccc(cc1)-c1ccc(*)cc1',
  },
  buchwald: {
    label: 'Buchwald–Hartwig amination',
    reactants: ['Aryl halide', 'Amine'],
    smarts: `${ARYL_HALIDE}.${amine(2)}>>[c:1]-[N:2]`,
    sketch: '*c1ccc(Br)cc1.*N*>>*c1ccc(cc1)N(*)*',
  },
  triazole: {
    label: 'Azide–alkyne click (1,4-triazole)',
    reactants: ['Azide', 'Terminal alkyne'],
    smarts: '[#6:1][N:2]=[N+:3]=[N-:4].[CH1:5]#[C:6]>>[#6:1][n:2]1[n+0:3][n+0:4][c:6][c:5]1',
    sketch: '*N=[N+]=[N-].C#C*>>*n1cc(*)nn1',
  },
  'boc-removal': {
    label: 'Boc removal',
    reactants: ['Boc amine'],
    smarts: '[NX3:1]C(=O)OC([CH3])([CH3])[CH3]>>[N:1]',
    sketch: '*N(*)C(=O)OC(C)(C)C>>*N*',
  },
};
