import { Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { rowsWith } from '../../model/arrays.ts';
import { can, reworded } from '../../model/contents.ts';
import { SELECTED } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { hasStructures, type Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { copySpace, makeSpace } from '../../state/derived.ts';
import { rowsOf } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import { useMethods } from '../methods/use-methods.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import type { Action } from './SpaceDialog.tsx';

const SpaceDialog = lazy(async () => ({ default: (await import('./SpaceDialog.tsx')).SpaceDialog }));

export function SpaceMenu({ space }: { space: Space }) {
  const sheet = useStore(({ work }) => work.sheets.find((each) => each.space.id === space.id));
  const [action, setAction] = useState<Action>();
  const methods = useMethods(space);
  if (!sheet) return null;
  const item = (wanted: Action, least: number) => (
    <Menu.Item disabled={space.size < least} onClick={() => setAction(wanted)}>
      {reworded(space, wanted)}…
    </Menu.Item>
  );
  return (
    <>
      <Menu position="bottom-start" returnFocus={!action && !methods.isOpen}>
        <Menu.Target>
          <IconButton icon={Ellipsis} size="sm" label={`Actions on ${space.name}`} />
        </Menu.Target>
        <Menu.Dropdown>
          {item('Rename', 0)}
          <Menu.Item onClick={() => copySpace(sheet)}>Copy</Menu.Item>
          {hasStructures(space) && item('Add molecules', 0)}
          {item('Deduplicate', 2)}
          {item('Slice', 2)}
          {item('Chunk', 2)}
          {can(space, 'draw') && item('Enumerate a library', 1)}
          <Menu.Item onClick={() => methods.open('paragraph')}>Methods…</Menu.Item>
          <Menu.Item onClick={() => methods.open('replay')}>Apply the steps to other data…</Menu.Item>
          <Menu.Divider />
          <Menu.Label>Make a space of</Menu.Label>
          <Masks sheet={sheet} />
          {can(space, 'react') && item('Reactants or products', 1)}
        </Menu.Dropdown>
      </Menu>
      <Suspense>
        {action && <SpaceDialog action={action} sheet={sheet} onClose={() => setAction(undefined)} />}
      </Suspense>
      {methods.dialog}
    </>
  );
}

function Masks({ sheet }: { sheet: Sheet }) {
  const { name, size } = sheet.space;
  const { passing, shown, selected, states } = rowsOf(sheet);
  const isSearching = sheet.searches?.some(({ state }) => state === 'running');
  const unselected = () =>
    rowsWith(
      states.map((state) => Number(state === SELECTED)),
      0,
    );
  const item = (label: string, prefix: string, count: number, rows: () => Uint32Array) => (
    <Menu.Item
      disabled={isSearching || count === 0 || count === size}
      rightSection={<span className="quiet">{formatCount(count)}</span>}
      onClick={() => makeSpace(sheet, rows(), `${prefix} ${name}`)}
    >
      {label}
    </Menu.Item>
  );
  return (
    <>
      {item('The selection', 'Selection from', selected.length, () => selected)}
      {item('All but the selection', 'Rest of', size - selected.length, unselected)}
      {item('What passes the filters', 'Filtered from', shown.length, () => shown)}
      {item('What the filters leave out', 'Left out of', size - shown.length, () => rowsWith(passing, 0))}
    </>
  );
}
