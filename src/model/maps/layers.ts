// What the map can show over its points. Each is one switch in the Layers menu.

import { can, type Ability } from '../contents.ts';
import type { Sheet } from '../sheet.ts';

export interface Layer {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  readonly demands?: Ability;
  readonly isOnAtFirst: boolean;
}

export const LAYERS = [
  {
    id: 'labels',
    label: 'Chemical labels',
    help: 'The fragment that marks out each region',
    demands: 'search',
    isOnAtFirst: true,
  },
  {
    id: 'neighbors',
    label: 'True neighbours',
    help: 'Lines from the molecule under the pointer to the 15 most like it',
    isOnAtFirst: true,
  },
  { id: 'cliffs', label: 'Activity cliffs', help: 'Lines between the pairs found in the SAR tab', isOnAtFirst: true },
] as const satisfies readonly Layer[];

export type LayerId = (typeof LAYERS)[number]['id'];

/** By id, the switches that the user has moved. */
export type LayerChoices = Readonly<Record<string, boolean>>;

export function showsLayer({ layers }: { readonly layers?: LayerChoices }, id: LayerId): boolean {
  return layers?.[id] ?? LAYERS.some((layer) => layer.id === id && layer.isOnAtFirst);
}

/** Molecules. Fewer are seen at a glance, and leave too few outside a region to tell what marks it out. */
const FEWEST_LABELLED = 20;

export function wantsLabels(sheet: Sheet): boolean {
  const { space, axes } = sheet;
  return showsLayer(sheet, 'labels') && can(space, 'search') && space.size >= FEWEST_LABELLED && !axes;
}
