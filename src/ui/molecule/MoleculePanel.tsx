import { CopyButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { Check, Copy, ScanSearch } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { isComparable } from '../../methods/measure.ts';
import { cellText } from '../../model/column.ts';
import { can, contentsOf } from '../../model/contents.ts';
import { isTopMap } from '../../model/library/top-map.ts';
import type { Sheet } from '../../model/sheet.ts';
import { smilesAt, type Space } from '../../model/space.ts';
import { cellLabel, formatCount } from '../../model/wording.ts';
import { highlightedQuery, search, similarTo } from '../../state/searches.ts';
import { useStore } from '../../state/store.ts';
import { DrawnCell } from '../shared/Fragment.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { Structure } from '../shared/Structure.tsx';
import classes from './molecule.module.css';
import { Neighbors } from './Neighbors.tsx';

const ClusterSection = lazy(async () => ({ default: (await import('../library/ClusterSection.tsx')).ClusterSection }));

const ApplyButton = lazy(async () => ({ default: (await import('../reactions/ApplyButton.tsx')).ApplyButton }));
const Components = lazy(async () => ({ default: (await import('./Components.tsx')).Components }));

const MOST_VALUES = 500;
/** Pixels. The picture's width moves in steps, so that resizing the panel does not redraw it at every pixel. */
const WIDTH_STEP = 16;

export function MoleculePanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const row = useStore(({ gazes }) => gazes[space.id]?.focus);
  return (
    <aside className={classes.panel} aria-label={contentsOf(space).One}>
      <Suspense>{isTopMap(space) && <ClusterSection space={space} row={row} />}</Suspense>
      {row === undefined ? (
        <Hints space={space} />
      ) : (
        <>
          <h3 className={classes.name}>{cellText(space.ids, row)}</h3>
          {can(space, 'draw') && <Portrait sheet={sheet} row={row} />}
          <Values space={space} row={row} />
          <Suspense>{can(space, 'react') && <Components reaction={smilesAt(space.molecules, row)} />}</Suspense>
          {isComparable(space) && <Neighbors sheet={sheet} row={row} />}
        </>
      )}
    </aside>
  );
}

function Hints({ space }: { space: Space }) {
  return (
    <div className={classes.hints}>
      <p>Click any {contentsOf(space).one} on the map or in the list to see its values and nearest neighbours here.</p>
      <dl className={classes.values}>
        <dt>Move</dt>
        <dd>drag, or arrow keys</dd>
        <dt>Zoom</dt>
        <dd>scroll, or + and −</dd>
        <dt>Select</dt>
        <dd>L for lasso, B for box</dd>
        <dt>Add</dt>
        <dd>Shift and drag</dd>
        <dt>Subtract</dt>
        <dd>Alt and drag</dd>
        <dt>Clear</dt>
        <dd>Esc</dd>
        <dt>Search</dt>
        <dd>/</dd>
      </dl>
      {can(space, 'draw') && <p>Zoom in close, and the dots turn into structures.</p>}
    </div>
  );
}

function Portrait({ sheet, row }: { sheet: Sheet; row: number }) {
  const { space } = sheet;
  const { ref, width } = useElementSize();
  const side = WIDTH_STEP * Math.floor(width / WIDTH_STEP);
  const smiles = smilesAt(space.molecules, row);
  return (
    <>
      <div ref={ref} className={classes.portrait}>
        {side > 0 && (
          <Structure smiles={smiles} width={side} height={Math.round(0.7 * side)} query={highlightedQuery(sheet)} />
        )}
      </div>
      <div className={classes.smiles}>
        <code className="clipped spacer" title={smiles}>
          {smiles}
        </code>
        <CopyButton value={smiles}>
          {({ copied, copy }) => (
            <IconButton icon={copied ? Check : Copy} size="sm" label="Copy the SMILES" onClick={copy} />
          )}
        </CopyButton>
        <Suspense>{can(space, 'react') && <ApplyButton sheet={sheet} />}</Suspense>
        <IconButton
          icon={ScanSearch}
          size="sm"
          label={`Find similar ${contentsOf(space).many}`}
          onClick={() => search(similarTo(sheet, smiles, row))}
        />
      </div>
    </>
  );
}

function Values({ space, row }: { space: Space; row: number }) {
  const { columns } = space;
  if (columns.length === 0) return null;
  return (
    <div className={classes.scroller} tabIndex={0} role="group" aria-label="Values">
      <dl className={classes.values}>
        {columns.slice(0, MOST_VALUES).map((column) => (
          <div key={column.name}>
            <dt title={column.name}>{column.name}</dt>
            <dd>
              <DrawnCell space={space} column={column.name} text={cellText(column, row)} width={128} height={48}>
                {cellLabel(column, row) || '–'}
              </DrawnCell>
            </dd>
          </div>
        ))}
      </dl>
      {columns.length > MOST_VALUES && (
        <span className="quiet">{formatCount(columns.length - MOST_VALUES)} more in the table</span>
      )}
    </div>
  );
}
