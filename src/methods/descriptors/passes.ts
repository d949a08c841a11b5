// How descriptors are computed. The page loads these declarations, and only the workers their code.

import type { Pass } from './descriptor.ts';

export const composition = {
  stage: 'Counting atoms and rings',
  needsStereo: false,
  async load() {
    const [{ compositionOf }, { graphOf }] = await Promise.all([
      import('../../chem/composition.ts'),
      import('../../chem/graph.ts'),
    ]);
    return (molecule, toolkit) => compositionOf(toolkit, graphOf(molecule));
  },
} satisfies Pass;

export const builtIn = {
  stage: 'Computing properties',
  needsStereo: true,
  load: async () => (await import('../../chem/properties.ts')).propertiesOf,
} satisfies Pass;

export const inchis = {
  stage: 'Writing InChIs',
  whyMissing: 'InChI cannot express the structure',
  needsStereo: true,
  load: async () => (molecule, toolkit) => {
    const inchi = molecule.get_inchi();
    return { inchi, inchikey: inchi && toolkit.inchiKeyOf(inchi) };
  },
} satisfies Pass;

export const murcko = {
  stage: 'Finding scaffolds',
  whyMissing: 'no ring',
  needsStereo: true,
  async load() {
    const { murckoScaffold } = await import('../../chem/scaffold.ts');
    return (molecule, toolkit) => ({ murckoscaffold: murckoScaffold(toolkit, molecule) });
  },
} satisfies Pass;

export const flatMurcko = {
  stage: 'Finding scaffolds',
  whyMissing: 'no ring',
  needsStereo: false,
  async load() {
    const { flatScaffold } = await import('../../chem/scaffold.ts');
    return (molecule, toolkit) => ({ flatscaffold: flatScaffold(toolkit, molecule) });
  },
} satisfies Pass;

export const genericMurcko = {
  stage: 'Finding generic scaffolds',
  whyMissing: 'no ring',
  needsStereo: false,
  async load() {
    const { genericScaffold } = await import('../../chem/scaffold.ts');
    return (molecule, toolkit) => ({ genericscaffold: genericScaffold(toolkit, molecule) });
  },
} satisfies Pass;
