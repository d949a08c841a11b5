import type { Molecule, Toolkit } from '../../chem/toolkit.ts';

/** A molecule's values by descriptor id. A missing one is NaN or the empty string. */
export type Visit<Id extends string = string> = (
  molecule: Molecule,
  toolkit: Toolkit,
) => Readonly<Record<Id, number | string>>;

/** One visit to a molecule, which gives the descriptors that cost about as much together as any one alone. */
export interface Pass<Id extends string = string> {
  /** For the screen: what it is doing, and why it may leave a molecule without a value. */
  readonly stage: string;
  readonly whyMissing?: string;
  readonly needsStereo: boolean;
  /** Called in the worker pool. */
  load(): Promise<Visit<Id>>;
}

export interface Descriptor {
  /** Its name in RDKit's database cartridge without `mol_`, where it has one. */
  readonly id: string;
  /** Also the name of its column. */
  readonly label: string;
  /** One sentence for a chemist. */
  readonly help: string;
  readonly kind: 'number' | 'text';
  readonly pass: Pass;
}

export function numeric<Id extends string>(pass: Pass<Id>, id: NoInfer<Id>, label: string, help: string): Descriptor {
  return { id, label, help, kind: 'number', pass };
}

export function textual<Id extends string>(pass: Pass<Id>, id: NoInfer<Id>, label: string, help: string): Descriptor {
  return { id, label, help, kind: 'text', pass };
}
