import { aromaticGraphOf } from '../../chem/fingerprints/aromatic-graph.ts';
import { MQN_LENGTH, mqnCounts } from '../../chem/fingerprints/mqn.ts';
import type { Featurizer } from './featurizer.ts';
import { countRow } from './sparse-row.ts';

export const mqn: Featurizer = {
  id: 'mqn',
  label: 'MQN',
  help: 'Counts 42 kinds of atoms, bonds, polar groups and rings, which sorts molecules by size, rigidity and polarity.',
  citation: 'Nguyen, Blum, van Deursen and Reymond, ChemMedChem 2009, 4, 1803',
  parameters: {},
  usualMetric: 'manhattan',
  yields: () => 'count',
  width: () => MQN_LENGTH,
  needsStereo: () => false,
  run: (molecule) => countRow(mqnCounts(aromaticGraphOf(molecule))),
};
