import { openFilter, type Filter } from '../model/filter.ts';
import type { Channel, Sheet, Sort } from '../model/sheet.ts';
import { columnOf } from '../model/space.ts';
import { commit, onSheet } from './history.ts';
import { getState } from './store.ts';

export function changeActiveSheet(label: string, change: (sheet: Sheet) => Partial<Sheet>, gesture?: unknown): void {
  commit(label, onSheet(getState().work.activeId, change), gesture);
}

export function setSort(sort: Sort | undefined): void {
  changeActiveSheet('sort', () => ({ sort }));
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
