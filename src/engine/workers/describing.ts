// The pool's requests for descriptors.

import { passes, type PassId } from '../../methods/descriptors/passes.ts';
import { each, toolkit } from './rdkit.ts';

export const describing = {
  /** For each structure, the values of some descriptors of one pass, in the order of `ids`. */
  describe(structures: string[], pass: PassId, ids: readonly string[]) {
    const { run, needsStereo } = passes[pass];
    return each(
      structures,
      (molecule) => {
        const values: Readonly<Record<string, number | string>> = run(molecule, toolkit);
        return ids.map((id) => values[id]);
      },
      needsStereo,
    );
  },
};
