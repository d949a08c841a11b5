// The pool's requests for descriptors.

import { descriptorOf } from '../../methods/descriptors/index.ts';
import { each, toolkit } from './rdkit.ts';

export const describing = {
  /** For each structure, the values of some descriptors of one pass, in the order of `ids`. */
  async describe(structures: string[], ids: readonly string[]) {
    const { pass } = descriptorOf(ids[0]);
    const run = await pass.load();
    return each(
      structures,
      (molecule) => {
        const values = run(molecule, toolkit);
        return ids.map((id) => values[id]);
      },
      pass.needsStereo,
    );
  },
};
