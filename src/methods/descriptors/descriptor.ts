import type { IdsOf, PassId } from './passes.ts';

export interface Descriptor {
  /** Its name in RDKit's database cartridge without `mol_`, where it has one. */
  readonly id: string;
  /** Also the name of its column. */
  readonly label: string;
  /** One sentence for a chemist. */
  readonly help: string;
  readonly kind: 'number' | 'text';
  readonly pass: PassId;
}

export function numeric<P extends PassId>(pass: P, id: IdsOf<P>, label: string, help: string): Descriptor {
  return { id, label, help, kind: 'number', pass };
}

export function textual<P extends PassId>(pass: P, id: IdsOf<P>, label: string, help: string): Descriptor {
  return { id, label, help, kind: 'text', pass };
}
