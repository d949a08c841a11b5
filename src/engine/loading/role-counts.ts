// The columns that say how many reactants, products and agents each reaction has, as RDKit counts its templates.

import { uniqueName, type Column } from '../../model/column.ts';
import type { Role } from '../../model/reactions/reaction.ts';
import { templatesIn } from '../../model/reactions/rxn-block.ts';

const NAMES: readonly (readonly [Role, string])[] = [
  ['reactants', 'Reactants'],
  ['products', 'Products'],
  ['agents', 'Agents'],
];

export class RoleCounts {
  /** For each column, a number for each reaction. */
  readonly counts: readonly number[][] = NAMES.map(() => []);

  add(reaction: string): void {
    const molecules = templatesIn(reaction);
    NAMES.forEach(([role], at) => this.counts[at].push(molecules[role].length));
  }

  /** Their names, and those of them that must be added. A file that was exported from here has them already. */
  columnsBeside(present: readonly Column[]): { names: string[]; added: Column[] } {
    const taken = new Set(present.map(({ name }) => name));
    const added: Column[] = [];
    const names = NAMES.map(([, wanted], at) => {
      const values = Float64Array.from(this.counts[at]);
      const same = present.find(
        (column) =>
          column.name.startsWith(wanted) &&
          column.kind === 'number' &&
          column.values.every((value, row) => value === values[row]),
      );
      if (same) return same.name;
      const name = uniqueName(wanted, taken);
      added.push({ kind: 'number', name, values });
      return name;
    });
    return { names, added };
  }
}
