import { useMemo } from 'react';
import { rowsWith } from '../../model/arrays.ts';
import { can, contentsOf, countIn } from '../../model/contents.ts';
import { SHOWN } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import { canNarrow } from '../../state/explaining.ts';
import { rowsOf } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import tools from '../tools/tools.module.css';
import { Columns } from './Columns.tsx';
import { Fragments } from './Fragments.tsx';
import classes from './selection.module.css';

/** It works only while it is on top. */
export function SelectionPanel({ sheet }: { sheet: Sheet }) {
  const isOnTop = useStore(({ openedTools }) => openedTools[0] === 'Selection');
  return isOnTop && <Account sheet={sheet} />;
}

function Account({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const { selected, states } = rowsOf(sheet);
  const sides = useMemo(() => ({ inside: selected, outside: rowsWith(states, SHOWN) }), [selected, states]);
  const isSearching = sheet.searches?.some(({ state }) => state === 'running');
  const rest = sides.outside.length;
  if (isSearching || selected.length < 2) {
    return (
      <div className={tools.panel}>
        <span className="quiet">
          {isSearching
            ? 'Waiting for the search…'
            : `Lasso some ${contentsOf(space).many} on the map to see what they have in common, and how they differ from the rest.`}
        </span>
      </div>
    );
  }
  return (
    <section className={tools.panel} aria-label="What the selection is">
      <div className={classes.sides} role="status">
        <b data-side="inside">{countIn(space, selected.length)}</b>
        {rest > 0 && (
          <span data-side="outside">
            the other {formatCount(rest)}
            {selected.length + rest < space.size && ' shown'}
          </span>
        )}
      </div>
      {!canNarrow(sheet) && (
        <span className="quiet">To filter by these, first take the limit off the similarity search.</span>
      )}
      <fieldset className={classes.findings} disabled={!canNarrow(sheet)}>
        {rest > 0 && <Columns sheet={sheet} sides={sides} />}
        {can(space, 'search') && <Fragments molecules={space.molecules} sides={sides} />}
      </fieldset>
      {can(space, 'react') && (
        <span className="quiet">To see fragments and scaffolds, make a space of the reactants or the products.</span>
      )}
      {rest === 0 && (
        <span className="quiet">All that is shown is selected, so there is nothing to compare it with.</span>
      )}
    </section>
  );
}
