// The code of the passes. Only the workers load this file.

import { compositionOf } from '../../chem/composition.ts';
import { graphOf } from '../../chem/graph.ts';
import { propertiesOf } from '../../chem/properties.ts';
import { flatScaffold, genericScaffold, murckoScaffold } from '../../chem/scaffold.ts';
import type { Visit } from './descriptor.ts';

export const visits = {
  composition: (molecule, toolkit) => compositionOf(toolkit, graphOf(molecule)),
  properties: propertiesOf,
  inchi: (molecule, toolkit) => {
    const inchi = molecule.get_inchi();
    return { inchi, inchikey: inchi && toolkit.inchiKeyOf(inchi) };
  },
  murcko: (molecule, toolkit) => ({ murckoscaffold: murckoScaffold(toolkit, molecule) }),
  flat: (molecule, toolkit) => ({ flatscaffold: flatScaffold(toolkit, molecule) }),
  generic: (molecule, toolkit) => ({ genericscaffold: genericScaffold(toolkit, molecule) }),
} satisfies Record<string, Visit>;
