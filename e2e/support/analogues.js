import { manySmiles } from './test.js';

/** Ki in nM. Pairs that a fingerprint cannot tell apart, each for another reason. */
export const PAIRS = [
  ['C[C@H](N)c1ccc2ccccc2c1', 'one hand', '1'],
  ['C[C@@H](N)c1ccc2ccccc2c1', 'other hand', '1000'],
  ['Clc1ccccc1N1CCOCC1', 'first batch', '2'],
  ['C1COCCN1c1ccccc1Cl', 'second batch', '>100'],
  ['BrCCCCCCCCBr', '=short', '3'],
  ['BrCCCCCCCCCBr', 'long', '60'],
  ['BrCCCCCCCCCCBr', 'just tenfold', '30'],
  ['BrCCCCCCCCCCCBr', 'untested', ''],
];
export const LOOK_ALIKES = [
  ['smiles', 'id', 'Ki (nM)'],
  ...PAIRS,
  ...manySmiles(200).map((smiles, i) => [smiles, `m${i}`, 50]),
].join('\n');

/** Ki in nM. Chlorine gains tenfold over hydrogen in each amide, and the last is no analogue. */
export const AMIDES = `smiles,id,Ki (nM)
CC(=O)Nc1ccccc1,=a,1000
CC(=O)Nc1ccc(Cl)cc1,b,100
CCC(=O)Nc1ccccc1,c,100
CCC(=O)Nc1ccc(Cl)cc1.Cl,d,10
O=C(Nc1ccccc1)C1CC1,e,>10000
O=C(Nc1ccc(Cl)cc1)C1CC1,f,1
OCCCCCCO,g,5000
`;
