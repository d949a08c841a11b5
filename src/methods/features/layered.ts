import { aromaticGraphOf } from '../../chem/fingerprints/aromatic-graph.ts';
import { layeredBits } from '../../chem/fingerprints/layered.ts';
import type { Featurizer } from './featurizer.ts';
import { bits } from './hashed.ts';
import { bitRow } from './sparse-row.ts';

const parameters = { bits };

export const layered: Featurizer<typeof parameters> = {
  id: 'layered',
  label: 'Layered',
  help: 'Describes each fragment of up to seven bonds by its shape, bond orders, elements, rings and aromaticity in turn.',
  citation: 'Landrum, The RDKit Book, “Layered Fingerprints”',
  parameters,
  yields: () => 'bit',
  width: (values) => values.bits,
  needsStereo: () => false,
  run: (molecule, values) => bitRow(layeredBits(aromaticGraphOf(molecule), values.bits)),
};
