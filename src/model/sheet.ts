import { openFilter, type Filter } from './filter.ts';
import type { LayerChoices } from './maps/layers.ts';
import type { Search } from './search/search.ts';
import { NO_SELECTION, type Selection } from './selection.ts';
import { columnNames, columnOf, lastOwnStep, type Space } from './space.ts';
import { suitsLogScale } from './statistics.ts';

/** A column shown as colour or as size. */
export interface Channel {
  readonly column: string;
  readonly log: boolean;
}

/** Two columns of numbers or dates, shown in place of the projection. */
export interface Axes {
  readonly x: Channel;
  readonly y: Channel;
}

export interface Sort {
  readonly column: string;
  readonly descending: boolean;
}

/** Where the user has moved the map. `scale` is in pixels for one unit of it. */
export interface Pose {
  readonly centerX: number;
  readonly centerY: number;
  readonly scale: number;
}

/** A space, and how the user looks at it. */
export interface Sheet {
  readonly space: Space;
  readonly axes?: Axes;
  readonly color?: Channel;
  readonly size?: Channel;
  readonly sort?: Sort;
  readonly layers?: LayerChoices;
  readonly filters: readonly Filter[];
  /** A row must pass these as well as the filters. */
  readonly searches?: readonly Search[];
  readonly selection: Selection;
  /** The address that it was opened from, its place among that file's spaces, and how many steps it had then. */
  readonly hosted?: { readonly url: string; readonly index: number; readonly steps: number };
}

/** Where the user's eye is. It is saved with a sheet, but moving it is no step of undo. */
export interface Gaze {
  readonly pose?: Pose;
  /** The row in the molecule panel. */
  readonly focus?: number;
}

/** What a workspace file holds, and what any load brings to the page. */
export interface Workspace {
  readonly sheets: readonly (Sheet & { readonly gaze?: Gaze })[];
  /** The index of the sheet on the screen. */
  readonly active: number;
}

/** On the scale that suits the column. */
export function channelFor(space: Space, name: string): Channel {
  const column = columnOf(space, name);
  return { column: name, log: column.kind !== 'text' && suitsLogScale(column) };
}

/** A new space as it first appears: coloured by its activity, with a filter on that. */
export function workspaceOf(space: Space): Workspace {
  // A table of interactions brings values of its own.
  const brought = lastOwnStep(space, 'subset')?.parameters.activityColumn;
  const name = typeof brought === 'string' ? brought : space.molecules.source.reading.activityColumn;
  const view =
    name === undefined
      ? { filters: [] }
      : { color: channelFor(space, name), filters: [openFilter(columnOf(space, name))] };
  return { sheets: [{ space, selection: NO_SELECTION, ...view }], active: 0 };
}

interface OnColumn {
  readonly column: string;
}

interface Settings<F extends OnColumn> extends Pick<Sheet, 'axes' | 'color' | 'size' | 'sort' | 'layers'> {
  readonly filters: readonly F[];
}

/** The settings without those on columns that the space lacks. */
export function settingsFor<F extends OnColumn>(space: Space, settings: Settings<F>) {
  const { axes, color, size, sort, layers, filters } = settings;
  const names = new Set(columnNames(space));
  const ifKnown = <T extends OnColumn>(setting?: T) => (setting && names.has(setting.column) ? setting : undefined);
  return {
    axes: ifKnown(axes?.x) && ifKnown(axes?.y) && axes,
    color: ifKnown(color),
    size: ifKnown(size),
    sort: ifKnown(sort),
    layers,
    filters: filters.filter(ifKnown),
  };
}
