import { useEffect, useEffectEvent, useId, type KeyboardEvent, type MouseEvent } from 'react';
import type { NumberColumn } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import { membersOf } from '../../model/groups.ts';
import { SELECTED, SHOWN } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { ClusterTable } from '../../state/clusters.ts';
import { pointAt, rowsOf, select } from '../../state/selection.ts';
import { showMolecule } from '../map/show-molecule.ts';
import { modeOfKeys } from '../shared/selection-mode.ts';
import { LIST_STEPS } from '../tray/list-keys.ts';
import { useWindow } from '../tray/use-window.ts';
import classes from './cluster.module.css';
import { ClusterCard } from './ClusterCard.tsx';

interface Props {
  readonly sheet: Sheet;
  readonly table: ClusterTable;
  /** Labels. */
  readonly order: Uint32Array;
  /** Whether another order is about to replace this one. */
  readonly isSorting: boolean;
  readonly activity?: NumberColumn;
  /** The label that the keyboard is on. */
  readonly current?: number;
  readonly onMove: (label: number) => void;
}

/** Pixels. */
const LINE = 92;
const REACTION_LINE = 160;

export function ClusterList({ sheet, table, order, isSorting, activity, current, onMove }: Props) {
  const id = useId();
  const isWide = can(sheet.space, 'react');
  const height = isWide ? REACTION_LINE : LINE;
  const view = useWindow(height, () => order.length);
  const toTop = useEffectEvent(() => view.reveal(0));
  useEffect(() => toTop(), [order]);

  const { states } = rowsOf(sheet);
  function isSelected(label: number): boolean {
    const members = membersOf(table.groups, label);
    return !members.some((row) => states[row] === SHOWN) && members.some((row) => states[row] === SELECTED);
  }
  function choose(label: number, event: MouseEvent | KeyboardEvent) {
    onMove(label);
    select(membersOf(table.groups, label), modeOfKeys(event) ?? 'replace', 'selected');
    showMolecule(table.centers[label]);
  }
  function press(event: KeyboardEvent) {
    const step = LIST_STEPS[event.key];
    if (step !== undefined) {
      const from = current === undefined ? -1 : order.indexOf(current);
      const place = Math.max(0, Math.min(order.length - 1, from + step));
      onMove(order[place]);
      view.reveal(place);
    } else if (event.key === ' ' || event.key === 'Enter') choose(current ?? order[0], event);
    else return;
    event.preventDefault();
  }
  return (
    <div
      className={classes.list}
      style={{ height: order.length * height }}
      role="listbox"
      tabIndex={0}
      aria-label="Clusters"
      aria-multiselectable
      aria-busy={isSorting}
      aria-activedescendant={view.lines.some(({ line }) => order[line] === current) ? `${id}-${current}` : undefined}
      onKeyDown={press}
      onPointerLeave={() => pointAt(undefined)}
      {...view.scroller}
    >
      <div style={{ height: view.scrollHeight }}>
        <div className={classes.view} style={{ height: view.height }}>
          {view.lines.map(({ line, top }) => {
            const label = order[line];
            return (
              <div
                key={label}
                id={`${id}-${label}`}
                className={classes.card}
                style={{ top, height }}
                data-wide={isWide}
                role="option"
                aria-posinset={line + 1}
                aria-setsize={order.length}
                aria-selected={isSelected(label)}
                data-current={label === current}
                onClick={(event) => choose(label, event)}
                onPointerEnter={() => pointAt(table.centers[label])}
              >
                <ClusterCard space={sheet.space} table={table} label={label} activity={activity} />
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
