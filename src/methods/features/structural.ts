import { atomPair } from './atom-pair.ts';
import { featureMorgan } from './feature-morgan.ts';
import type { Featurizer } from './featurizer.ts';
import { layered } from './layered.ts';
import { maccs } from './maccs.ts';
import { morgan } from './morgan.ts';
import { mqn } from './mqn.ts';
import { pattern } from './pattern.ts';
import { rdkitPath } from './rdkit-path.ts';
import { torsion } from './torsion.ts';

/** The first is the default. */
export const featurizers: readonly Featurizer[] = [
  morgan,
  featureMorgan,
  rdkitPath,
  atomPair,
  torsion,
  layered,
  pattern,
  maccs,
  mqn,
];
