import { Anchor, UnstyledButton } from '@mantine/core';
import { useState } from 'react';
import { cellText } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import { columnOf, type Space } from '../../model/space.ts';
import type { Partition } from '../../model/split.ts';
import { cellLabel } from '../../model/wording.ts';
import { pointAt, select } from '../../state/selection.ts';
import type { Neighbors } from '../../state/splits.ts';
import { showMolecule } from '../map/show-molecule.ts';
import { RowStructure } from '../shared/Structure.tsx';
import tools from '../tools/tools.module.css';
import classes from './split.module.css';

const STEP = 5;

interface Props {
  readonly space: Space;
  readonly partition: Partition;
  readonly neighbors: Neighbors;
  /** The name of a column. */
  readonly activity?: string;
}

export function WorstPairs({ space, partition: { parts, names }, neighbors, activity }: Props) {
  const [count, setCount] = useState(STEP);
  const pairs = Array.from(neighbors.worst, (test) => [test, neighbors.rows[test]]);
  const column = activity === undefined ? undefined : columnOf(space, activity);
  const isWide = can(space, 'react');
  function show(row: number, pair: number[]) {
    select(pair, 'replace', 'selected');
    showMolecule(row);
  }
  return (
    <section className={tools.stack} aria-label="Worst pairs">
      <h3 className="heading">Worst pairs</h3>
      {pairs.slice(0, count).map(([test, train]) => (
        <div key={test} className={classes.twins} data-wide={isWide}>
          <span>
            <span className="quiet">Similarity</span> <b>{neighbors.similarities[test].toFixed(3)}</b>
          </span>
          {[test, train].map((row) => (
            <UnstyledButton
              key={row}
              className={classes.twin}
              onClick={() => show(row, [test, train])}
              onPointerEnter={() => pointAt(row)}
              onPointerLeave={() => pointAt(undefined)}
            >
              <RowStructure
                molecules={space.molecules}
                row={row}
                width={isWide ? 248 : 128}
                height={isWide ? 110 : 88}
              />
              <b className="clipped">{cellText(space.ids, row)}</b>
              <span className="clipped" title={activity}>
                <span className="quiet">
                  {names[parts[row]]}
                  {column && ' ·'}
                </span>{' '}
                {column && (cellLabel(column, row, 4) || '–')}
              </span>
            </UnstyledButton>
          ))}
        </div>
      ))}
      {count < pairs.length && (
        <Anchor component="button" inherit onClick={() => setCount(count + 2 * STEP)}>
          Show more pairs
        </Anchor>
      )}
    </section>
  );
}
