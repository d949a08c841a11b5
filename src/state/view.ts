import { openFilter, type Filter } from '../model/filter.ts';
import { columnOf, type Space } from '../model/space.ts';
import { suitsLogScale } from '../model/statistics.ts';
import { commit, onSheet } from './history.ts';
import { getState, type Channel, type Sheet } from './store.ts';

export function changeActiveSheet(label: string, change: (sheet: Sheet) => Partial<Sheet>, gesture?: unknown): void {
  commit(label, onSheet(getState().work.activeId, change), gesture);
}

/** On the scale that suits the column. */
export function channelFor(space: Space, name: string): Channel {
  const column = columnOf(space, name);
  return { column: name, log: column.kind !== 'text' && suitsLogScale(column) };
}

export function setChannel(which: 'color' | 'size', channel: Channel | undefined): void {
  changeActiveSheet(which === 'color' ? 'change the colour' : 'change the size', () => ({ [which]: channel }));
}

export function addFilter(name: string): void {
  changeActiveSheet(`add a filter on ${name}`, ({ space, filters }) => ({
    filters: [...filters, openFilter(columnOf(space, name))],
  }));
}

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
