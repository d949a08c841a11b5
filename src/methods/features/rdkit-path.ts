import { plainGraphOf } from '../../chem/fingerprints/aromatic-graph.ts';
import { builtInPathBits } from '../../chem/fingerprints/built-in.ts';
import { pathBits } from '../../chem/fingerprints/paths.ts';
import type { Featurizer } from './featurizer.ts';
import { bits } from './hashed.ts';
import { bitRow } from './sparse-row.ts';

const parameters = { bits };

export const rdkitPath: Featurizer<typeof parameters> = {
  id: 'rdkit',
  label: 'RDKit path',
  help: 'Lists every fragment of up to seven bonds, in the manner of Daylight fingerprints.',
  citation: 'Landrum, The RDKit Book, “RDKit Fingerprints”',
  parameters,
  yields: () => 'bit',
  width: (values) => values.bits,
  needsStereo: () => false,
  run(molecule, values) {
    // Only RDKit knows which query atoms and bonds it leaves out.
    const graph = plainGraphOf(molecule);
    return graph ? bitRow(pathBits(graph, values.bits)) : { bits: builtInPathBits(molecule, values.bits) };
  },
};
