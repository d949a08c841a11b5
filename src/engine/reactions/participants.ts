// The molecules of a space's reactions, each distinct text once. Solvents and reagents recur thousands of times.

import { allRows } from '../../model/arrays.ts';
import { packFingerprints } from '../../model/features/fingerprints.ts';
import { componentsOf, ROLES, templatesOf, withoutMaps, type Role } from '../../model/reactions/reaction.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { breathe, type Task } from '../../model/task.ts';
import { TextsBuilder } from '../../model/texts.ts';
import { Cache } from '../cache.ts';

/** Those of one role. */
export interface Participants {
  /** Without atom maps, and without fingerprints. */
  readonly molecules: Molecules;
  /** The rows among `molecules` of a reaction's own, in order. */
  readonly of: (reaction: number) => Uint32Array;
}

/** The ions of a salt are one component, but several templates. */
const SPLITS = { components: componentsOf, templates: templatesOf };

class ParticipantsBuilder {
  readonly #rows = new Map<string, number>();
  readonly #smiles = new TextsBuilder();
  readonly #members: number[] = [];
  readonly #starts = [0];

  add(structures: readonly string[]): void {
    for (const smiles of structures) {
      const row = this.#rows.get(smiles) ?? this.#rows.size;
      if (row === this.#rows.size) this.#smiles.push(smiles);
      this.#rows.set(smiles, row);
      this.#members.push(row);
    }
    this.#starts.push(this.#members.length);
  }

  finish({ source: { reading } }: Molecules): Participants {
    const [members, starts] = [Uint32Array.from(this.#members), Uint32Array.from(this.#starts)];
    const structures = { smiles: this.#smiles.finish(), molblocks: [], fingerprints: packFingerprints(0, []) };
    return {
      molecules: { source: { ...structures, files: [], options: {}, reading }, rows: allRows(this.#rows.size) },
      of: (reaction) => members.subarray(starts[reaction], starts[reaction + 1]),
    };
  }
}

const cache = new Cache<Readonly<Record<Role, Participants>>>(2);

export function participantsOf(reactions: Molecules, split: keyof typeof SPLITS, { signal, report }: Task) {
  return cache.get(reactions, split, async () => {
    const { length } = reactions.rows;
    const builders = ROLES.map(() => new ParticipantsBuilder());
    for (let row = 0; row < length; row++) {
      if (row % 512 === 0) {
        await breathe(signal);
        report({ stage: 'Taking reactions apart', fraction: row / length });
      }
      const parts = SPLITS[split](withoutMaps(smilesAt(reactions, row)));
      ROLES.forEach((role, i) => builders[i].add(parts[role]));
    }
    const [reactants, agents, products] = builders.map((builder) => builder.finish(reactions));
    return { reactants, agents, products };
  });
}
