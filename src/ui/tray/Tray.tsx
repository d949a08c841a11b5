import { Button, SegmentedControl } from '@mantine/core';
import { ArrowDownWideNarrow, ArrowUpNarrowWide, X } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { can, contentsOf } from '../../model/contents.ts';
import { SHOWN } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import type { ColumnUse } from '../../state/columns.ts';
import { makeSpace } from '../../state/derived.ts';
import { chosenRows, clearSelection, rowsOf, select, setListing } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import { setSort } from '../../state/view.ts';
import { ColumnChooser } from '../columns/ColumnChooser.tsx';
import { CommonSubstructure } from '../search/CommonSubstructure.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { Grid } from './Grid.tsx';
import { Table } from './Table.tsx';
import classes from './tray.module.css';
import { useOrder } from './use-order.ts';
import { usePath } from './use-path.ts';

const PathRow = lazy(async () => ({ default: (await import('./PathRow.tsx')).PathRow }));

const SORTING: ColumnUse = { label: 'sort', change: (_sheet, column) => ({ sort: { column, descending: false } }) };

/** The molecules as a list under the map: all that pass the filters, the selected ones, or a path. */
export function Tray({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const { shown, selected, states } = rowsOf(sheet);
  const listing = useStore((state) => (selected.length > 0 ? state.listing : 'all'));
  const [form, setForm] = useState(can(space, 'draw') ? 'Grid' : 'Table');
  const { order, sort } = useOrder(sheet, listing === 'all' ? shown : selected);
  const chosen = chosenRows(sheet);
  const isSearching = sheet.searches?.some(({ state }) => state === 'running');
  const { path, shownPath, showPath, watchFocus } = usePath(sheet);
  const isPartlySelected = shownPath?.rows.some((row) => states[row] === SHOWN);

  function list(what: typeof listing | 'path') {
    showPath(what === 'path');
    if (what !== 'path') setListing(what);
  }

  return (
    <section className={classes.tray} aria-label={contentsOf(space).Many}>
      <div className="toolbar" style={{ columnGap: 6 }}>
        {can(space, 'draw') && (
          <SegmentedControl
            aria-label="Form of the list"
            data={['Grid', 'Table']}
            value={form}
            onChange={setForm}
            disabled={shownPath !== undefined}
          />
        )}
        <SegmentedControl
          aria-label="What is listed"
          value={shownPath ? 'path' : listing}
          onChange={list}
          data={[
            { value: 'all', label: `${shown.length < space.size ? 'Passing' : 'All'} ${formatCount(shown.length)}` },
            { value: 'selected', label: `${formatCount(selected.length)} selected`, disabled: selected.length === 0 },
            ...(path ? [{ value: 'path' as const, label: 'Path' }] : []),
          ]}
        />
        {shownPath && isPartlySelected && (
          <Button variant="default" px={10} onClick={() => select(shownPath.rows, 'replace')}>
            Select the path
          </Button>
        )}
        {!shownPath && (
          <ColumnChooser
            aria-label="Sort by"
            placeholder="Sort by"
            flex="1 1 72px"
            maw={140}
            clearable
            clearSectionMode="clear"
            clearButtonProps={{ 'aria-label': 'File order' }}
            space={space}
            use={SORTING}
            value={sheet.sort?.column}
            onClear={() => setSort(undefined)}
          />
        )}
        {sort && !shownPath && (
          <IconButton
            icon={sort.descending ? ArrowDownWideNarrow : ArrowUpNarrowWide}
            label="Reverse the order"
            onClick={() => setSort({ ...sort, descending: !sort.descending })}
          />
        )}
        <div className={classes.actions}>
          {selected.length > 1 && !isPartlySelected && can(space, 'search') && (
            <CommonSubstructure space={space} rows={selected} />
          )}
          {chosen.length > 0 && !isSearching && (selected.length > 0 || chosen.length < space.size) && (
            <Button variant="default" px={10} onClick={() => makeSpace(sheet, chosen)}>
              Make a space
            </Button>
          )}
          {selected.length > 0 && (
            <IconButton icon={X} label="Clear the selection" hint="Esc" onClick={clearSelection} />
          )}
        </div>
      </div>
      {order.length === 0 && space.size > 0 && (
        <p className={classes.nothing}>
          {isSearching
            ? 'Searching…'
            : `No ${contentsOf(space).one} passes the ${sheet.searches?.length ? 'searches and ' : ''}filters.`}
        </p>
      )}
      {shownPath && (
        <Suspense>
          <PathRow sheet={sheet} path={shownPath} />
        </Suspense>
      )}
      {order.length > 0 && !shownPath && (
        <div style={{ display: 'contents' }} {...watchFocus}>
          {form === 'Grid' ? (
            <Grid sheet={sheet} order={order} sort={sort} />
          ) : (
            <Table sheet={sheet} order={order} sort={sort} onSort={setSort} />
          )}
        </div>
      )}
    </section>
  );
}
