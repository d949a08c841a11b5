import { Button } from '@mantine/core';
import { useMemo } from 'react';
import { sizesOf } from '../../methods/auditing/partition.ts';
import { mainError } from '../../methods/auditing/prediction.ts';
import type { Split } from '../../model/split.ts';
import { countOf, formatCount, percent } from '../../model/wording.ts';
import { candidateLabel, type Candidate, type Outcome } from '../../state/splits.ts';
import { Fault } from '../tools/Fault.tsx';
import { NearestBars } from './Bars.tsx';
import classes from './split.module.css';
import { formatError } from './wording.ts';

/** Of the figures, between the name and the button. */
const COLUMNS = 8;
const MOST_SIZES = 3;

interface Props {
  readonly candidate: Candidate;
  readonly outcome?: Outcome;
  /** The tallest bar of all rows. */
  readonly top: number;
  readonly isBest: boolean;
  /** Whether it tests fewer close analogues than even the least leaky. */
  readonly isFarthest: boolean;
  readonly onUse: (made?: Split) => void;
}

function detailOf(candidate: Candidate): string | undefined {
  if (typeof candidate === 'string') return undefined;
  const { values, clusters, column } = candidate;
  const by = clusters ?? column;
  return values.similarity === undefined ? by && `by ${by}` : `at a similarity of ${values.similarity}`;
}

export function ComparisonRow({ candidate, outcome, top, isBest, isFarthest, onUse }: Props) {
  const label = candidateLabel(candidate);
  const done = outcome?.fault === undefined ? outcome : undefined;
  const notes = done?.split?.notes ?? [];
  return (
    <>
      <tr className={notes.length > 0 ? classes.continued : undefined} style={{ height: 47 }}>
        <th scope="row">
          {label}
          <small>{detailOf(candidate)}</small>
          {isBest && <mark>least leaky</mark>}
          {isFarthest && <mark>fewest analogues</mark>}
        </th>
        {done ? (
          <Cells outcome={done} top={top} />
        ) : (
          <td colSpan={COLUMNS} className={classes.left}>
            <Fault>{outcome?.fault}</Fault>
          </td>
        )}
        <td>
          {done && (
            <Button
              variant={isBest ? 'filled' : 'default'}
              px={10}
              aria-description={label}
              onClick={() => onUse(done.split)}
            >
              Use this split
            </Button>
          )}
        </td>
      </tr>
      {notes.length > 0 && (
        <tr>
          <td colSpan={COLUMNS + 2} className={classes.notes}>
            {notes.join(' ')}
          </td>
        </tr>
      )}
    </>
  );
}

function Cells({ outcome: { request, findings }, top }: { outcome: Exclude<Outcome, { fault: string }>; top: number }) {
  const { leakage, randomLeakage, neighbors, prediction } = findings;
  const { partition } = request;
  const sizes = useMemo(() => sizesOf(partition), [partition]);
  const kept = sizes.reduce((sum, size) => sum + size);
  const leftOut = partition.parts.length - kept;
  const areFew = sizes.length <= MOST_SIZES;
  return (
    <>
      <td>
        {areFew ? sizes.map(formatCount).join(' / ') : countOf(sizes.length, 'part')}
        <small>
          {areFew
            ? sizes.map((size) => percent(size / kept)).join(' / ')
            : `${formatCount(Math.min(...sizes))} to ${formatCount(Math.max(...sizes))}`}
        </small>
      </td>
      <td>
        {formatCount(leftOut)}
        {leftOut > 0 && <small>{percent(leftOut / partition.parts.length)}</small>}
      </td>
      <td>
        <b>{leakage.toFixed(3)}</b>
        <small>by chance {randomLeakage.toFixed(3)}</small>
      </td>
      <td>
        <NearestBars closeness={neighbors} top={top} height={36} />
      </td>
      <td>{neighbors.median.toFixed(2)}</td>
      <td>{percent(neighbors.close.length / neighbors.tested.length)}</td>
      <td>
        <b>{prediction ? formatError(prediction, mainError(prediction.nearest)) : '–'}</b>
        {prediction && (
          <small>
            ± {formatError(prediction, prediction.standardError)}, n = {formatCount(prediction.count)}
          </small>
        )}
      </td>
      <td>{prediction ? formatError(prediction, mainError(prediction.baseline)) : '–'}</td>
    </>
  );
}
