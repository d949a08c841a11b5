import { Anchor } from '@mantine/core';
import { useMemo } from 'react';
import { rowsIn } from '../../methods/auditing/nearest.ts';
import { sizesOf } from '../../methods/auditing/partition.ts';
import { contentsOf } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { LEFT_OUT, LEFT_OUT_LABEL, type Partition } from '../../model/split.ts';
import { countOf, formatCount, percent } from '../../model/wording.ts';
import { select } from '../../state/selection.ts';
import type { StoredSplit } from '../../state/splits.ts';
import classes from './split.module.css';

export const MOST_LISTED = 12;

interface Props {
  readonly sheet: Sheet;
  readonly partition: Partition;
  readonly made?: StoredSplit;
  readonly colors: ReadonlyMap<string, string>;
}

export function Parts({ sheet: { space }, partition, made, colors }: Props) {
  const sizes = useMemo(() => sizesOf(partition), [partition]);
  const kept = sizes.reduce((sum, size) => sum + size, 0);
  const byWeight = made?.options.weights === undefined ? undefined : made.shares;

  function line(part: number, name: string, size: number) {
    return (
      <tr key={part}>
        <th scope="row">
          {colors.has(name) && <span className={classes.swatch} style={{ background: colors.get(name) }} />}
          {name}
        </th>
        <td>
          <Anchor
            component="button"
            inherit
            aria-label={`Select ${name}: ${formatCount(size)}`}
            onClick={() => select(rowsIn(partition, [part]), 'replace', 'selected')}
          >
            {formatCount(size)}
          </Anchor>
        </td>
        {part === LEFT_OUT ? (
          <td colSpan={byWeight ? 2 : 1} className="quiet">
            {percent(size / space.size)} of all
          </td>
        ) : (
          <>
            <td>{percent(size / kept)}</td>
            {byWeight && <td>{percent(byWeight[part])}</td>}
          </>
        )}
      </tr>
    );
  }
  return (
    <>
      <table className={classes.figures}>
        <thead>
          <tr>
            <th>Part</th>
            <th>{made?.options.target === undefined ? contentsOf(space).Many : 'Pairs'}</th>
            <th>Share</th>
            {byWeight && <th>By weight</th>}
          </tr>
        </thead>
        <tbody>
          {partition.names.slice(0, MOST_LISTED).map((name, part) => line(part, name, sizes[part]))}
          {kept < space.size && line(LEFT_OUT, LEFT_OUT_LABEL, space.size - kept)}
        </tbody>
      </table>
      {sizes.length > MOST_LISTED && <span className="quiet">The first of {countOf(sizes.length, 'part')}.</span>}
    </>
  );
}
