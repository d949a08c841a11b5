import { withConversion } from '../api/describing.ts';
import type { Conversion } from '../model/conversion.ts';
import { openFilter } from '../model/filter.ts';
import { columnNames, columnOf } from '../model/space.ts';
import { changeActiveSheet } from './view.ts';

/** Shows a conversion's column wherever the view shows `old`. Bounds on that are in another unit, so its filter opens. */
export function showInstead(old: string, conversion: Conversion): void {
  const { name } = conversion;
  changeActiveSheet(`use ${name}`, ({ space: before, axes, color, size, sort, filters }) => {
    const space = columnNames(before).includes(name) ? before : withConversion(before, { ...conversion });
    const moved = <T extends { readonly column: string }>(channel: T) =>
      channel.column === old ? { column: name, log: false } : channel;
    const replacement = filters.some(({ column }) => column === name) ? [] : openFilter(columnOf(space, name));
    return {
      space,
      axes: axes && { x: moved(axes.x), y: moved(axes.y) },
      color: color && moved(color),
      size: size && moved(size),
      sort: sort?.column === old ? { column: name, descending: true } : sort,
      filters: filters.flatMap((filter) => (filter.column === old ? replacement : filter)),
    };
  });
}
