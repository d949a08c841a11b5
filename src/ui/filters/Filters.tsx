import { Anchor } from '@mantine/core';
import { X } from 'lucide-react';
import { isActive, openFilter, type Filter } from '../../model/filter.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { rowsOf } from '../../state/selection.ts';
import { removeFilter, setFilter } from '../../state/view.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { CategoryList } from './CategoryList.tsx';
import { FilterChooser, isChoosingFilter } from './FilterChooser.tsx';
import classes from './filters.module.css';
import { Range } from './Range.tsx';

export function Filters({ sheet }: { sheet: Sheet }) {
  const { space, filters } = sheet;
  const passing = rowsOf(sheet).shown.length;
  return (
    <section className={classes.filters} aria-label="Filters">
      <div className={classes.row}>
        <h2 className="heading spacer">Filters</h2>
        {(passing < space.size || filters.some(isActive)) && (
          <span className="quiet" role="status">
            {formatCount(passing)} of {formatCount(space.size)} pass
          </span>
        )}
      </div>
      {filters.map((filter) => (
        <FilterCard key={filter.column} sheet={sheet} filter={filter} />
      ))}
      <FilterChooser sheet={sheet} label="Add a filter" />
    </section>
  );
}

/** A filter that has just been chosen comes into sight, ready for typing. */
function welcome(card: HTMLElement | null) {
  if (!card || !isChoosingFilter()) return;
  card.scrollIntoView({ block: 'nearest' });
  card.querySelector('input')?.focus();
}

function FilterCard({ sheet, filter }: { sheet: Sheet; filter: Filter }) {
  const column = columnOf(sheet.space, filter.column);
  return (
    <div ref={welcome} className={classes.card} role="group" aria-label={`Filter on ${column.name}`}>
      <div className={classes.row}>
        <b className="clipped spacer" title={column.name}>
          {column.name}
        </b>
        {isActive(filter) && (
          <Anchor component="button" size="xs" onClick={() => setFilter(openFilter(column))}>
            Reset
          </Anchor>
        )}
        <IconButton icon={X} size="sm" label="Remove the filter" onClick={() => removeFilter(column.name)} />
      </div>
      {filter.kind === 'categories' && column.kind === 'text' && (
        <CategoryList space={sheet.space} column={column} filter={filter} />
      )}
      {filter.kind === 'range' && column.kind !== 'text' && (
        <Range column={column} filter={filter} rows={rowsOf(sheet)} />
      )}
    </div>
  );
}
