import { Plus } from 'lucide-react';
import type { Sheet } from '../../model/sheet.ts';
import { columnNames } from '../../model/space.ts';
import { filterUse } from '../../state/view.ts';
import { ColumnChooser } from '../columns/ColumnChooser.tsx';

/** Whether the keyboard rests in a chooser, as it does after a choice. */
export function isChoosingFilter(): boolean {
  const field = document.activeElement;
  return field instanceof HTMLInputElement && 'addsFilter' in field.dataset && field.value === '';
}

/** Adds a filter on a column that has none, or on a descriptor. */
export function FilterChooser({ sheet: { space, filters }, label }: { sheet: Sheet; label: string }) {
  return (
    <ColumnChooser
      data-adds-filter
      aria-label={label}
      placeholder={label}
      leftSection={<Plus />}
      names={columnNames(space).filter((name) => !filters.some(({ column }) => column === name))}
      space={space}
      use={filterUse}
      adds
    />
  );
}
