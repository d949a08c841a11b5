import { useMemo } from 'react';
import { reworded } from '../../model/contents.ts';
import type { Path } from '../../model/maps/paths.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { selectedPath, shownForest } from '../../state/paths.ts';
import { rowsOf } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import classes from './map.module.css';
import { stepLabel } from './step-label.ts';

/** By the number of molecules selected. */
const HINTS = [
  'Click one molecule and Shift-click another for the path between them.',
  'Shift-click a second molecule for the path between them.',
  'These two molecules are in different trees, so no path joins them.',
];

function summaryOf(space: Space, { distances }: Path): string {
  const { type, value } = stepLabel(
    space,
    distances.reduce((a, b) => Math.max(a, b)),
  );
  const steps = `A path of ${countOf(distances.length, 'step')}`;
  return distances.length > 1
    ? `${steps}. The weakest has a ${type} of ${value}.`
    : `${steps}, with a ${type} of ${value}.`;
}

/** On a tree map: how to get a path, what it is like, or why there is none. */
export function PathHint({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const isTree = useStore((state) => shownForest(state, sheet) !== undefined);
  const path = useStore((state) => selectedPath(state, sheet));
  const summary = useMemo(() => path && summaryOf(space, path), [space, path]);
  const count = rowsOf(sheet).selected.length;
  const text = summary ?? HINTS.at(count);
  if (!isTree || !text || space.size < 2) return null;
  return (
    <p className={classes.hint} role="status" data-quiet={count < 2}>
      {reworded(space, text)}
    </p>
  );
}
