import { openFilter, type Filter } from '../model/filter.ts';
import type { LayerId } from '../model/maps/layers.ts';
import { channelFor, settingsFor, type Axes, type Channel, type Sheet, type Sort } from '../model/sheet.ts';
import { columnOf, type Space } from '../model/space.ts';
import { addDescriptors, type ColumnUse } from './columns.ts';
import { commit, onSheet } from './history.ts';
import { getState, sheetIn } from './store.ts';

export function changeActiveSheet(label: string, change: (sheet: Sheet) => Partial<Sheet>, gesture?: unknown): void {
  commit(label, onSheet(getState().work.activeId, change), gesture);
}

export function setSort(sort: Sort | undefined): void {
  changeActiveSheet('sort', () => ({ sort }));
}

export function setLayer(id: LayerId, isShown: boolean): void {
  changeActiveSheet(isShown ? 'show a layer' : 'hide a layer', ({ layers }) => ({
    layers: { ...layers, [id]: isShown },
  }));
}

const CHANNELS = { color: 'the colour', size: 'the size', x: 'the x axis', y: 'the y axis' };
export type ChannelId = keyof typeof CHANNELS;

function withChannel({ axes }: Sheet, which: ChannelId, channel: Channel | undefined): Partial<Sheet> {
  if (which === 'color' || which === 'size') return { [which]: channel };
  return { axes: axes && channel && { ...axes, [which]: channel } };
}

export function setChannel(which: ChannelId, channel: Channel | undefined): void {
  changeActiveSheet(`change ${CHANNELS[which]}`, (sheet) => withChannel(sheet, which, channel));
}

export function channelUse(which: ChannelId): ColumnUse {
  return {
    label: `change ${CHANNELS[which]}`,
    change: (sheet, column) => withChannel(sheet, which, channelFor(sheet.space, column)),
  };
}

/** Without axes, the projection is shown. */
export function setAxes(axes: Axes | undefined): void {
  changeActiveSheet(axes ? 'change the axes' : 'go back to the map', () => ({ axes }));
}

/** The column that colours the map against the next one of numbers. A projection's own columns come last. */
function firstAxes({ space, color }: Sheet): Axes | undefined {
  const projected = space.steps.flatMap(({ operation, columns = [] }) => (operation === 'project' ? columns : []));
  const names = space.columns.filter(({ kind }) => kind !== 'text').map(({ name }) => name);
  const ranked = [
    ...names.filter((name) => !projected.includes(name)),
    ...names.filter((name) => projected.includes(name)),
  ];
  if (ranked.length < 2) return undefined;
  const y = ranked.find((name) => name === color?.column) ?? ranked[1];
  return { x: channelFor(space, ranked[0] === y ? ranked[1] : ranked[0]), y: channelFor(space, y) };
}

/** Starts a plot: as the user last left it, or else with columns that the space has, if it has two. */
export function showAxes(space: Space): void {
  const { work, past } = getState();
  const sheet = sheetIn(work, space.id);
  if (!sheet) return;
  const earlier = past.map((revision) => sheetIn(revision.work, space.id)?.axes).findLast(Boolean);
  const axes = settingsFor(space, { axes: earlier, filters: [] }).axes ?? firstAxes(sheet);
  if (axes) return setAxes(axes);
  const use = { label: 'change the axes', change: (wider: Sheet) => ({ axes: firstAxes(wider) }) };
  void addDescriptors(space, ['amw', 'fractioncsp3'], use);
}

export const filterUse: ColumnUse = {
  label: 'add a filter',
  change: ({ space, filters }, name) =>
    filters.some(({ column }) => column === name) ? {} : { filters: [...filters, openFilter(columnOf(space, name))] },
};

export function setFilter(filter: Filter, gesture?: unknown): void {
  const change = ({ filters }: Sheet) => ({
    filters: filters.map((old) => (old.column === filter.column ? filter : old)),
  });
  changeActiveSheet(`filter on ${filter.column}`, change, gesture);
}

export function removeFilter(name: string): void {
  changeActiveSheet(`remove the filter on ${name}`, ({ filters }) => ({
    filters: filters.filter(({ column }) => column !== name),
  }));
}
