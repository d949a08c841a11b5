import { Button } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import type { Estimate } from '../../methods/comparing/estimate.ts';
import type { Measure } from '../../methods/measure.ts';
import { can, contentsOf, offeredFor, type Ability } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import { formatCount, percent } from '../../model/wording.ts';
import { inputsKey, summarize, type Summary } from '../../state/comparisons.ts';
import tools from '../tools/tools.module.css';
import classes from './compare.module.css';
import { useWork, Waiting } from '../tools/Waiting.tsx';
import { formatEstimate } from './wording.ts';

type Figures = Partial<Summary>;

interface Props {
  readonly spaces: readonly Space[];
  readonly measure: Measure;
}

const noted = (figure: string, note?: string | false) => (
  <>
    {figure} {note && <small>{note}</small>}
  </>
);
const estimated = (figure?: Estimate) =>
  figure && noted(formatEstimate(figure), figure.error !== undefined && 'estimate');

interface Row {
  readonly label: string;
  readonly help?: string;
  readonly demands?: Ability;
  readonly cell: (figures: Figures) => ReactNode;
}

const commonRows = (space: Space): Row[] => [
  { label: contentsOf(space).Many, cell: ({ size = 0 }) => formatCount(size) },
  {
    label: 'Uniqueness',
    help: can(space, 'react') ? 'By structure, without atom maps' : can(space, 'identify') ? 'By InChIKey' : 'By id',
    cell: ({ unique, size = 0 }) => unique && noted(percent(unique / size), `${formatCount(unique)} distinct`),
  },
  {
    label: 'Scaffolds',
    help: 'Distinct, after Murcko',
    demands: 'describe',
    cell: ({ scaffolds, withoutScaffold: rest = 0 }) =>
      scaffolds === undefined
        ? undefined
        : noted(formatCount(scaffolds), rest > 0 && `${formatCount(rest)} without one`),
  },
  { label: 'Internal distance', help: 'The mean over all pairs', cell: (each) => estimated(each.internalDistance) },
  {
    label: 'Vendi score',
    help: `The effective number of unlike ${contentsOf(space).many}`,
    cell: ({ vendi, vendiNote }) => (vendiNote ? 'Not available' : estimated(vendi)),
  },
  {
    label: `Vendi ÷ ${contentsOf(space).many}`,
    cell: ({ vendiNormalized, vendiNote }) => (vendiNote ? 'Not available' : estimated(vendiNormalized)),
  },
];

function rowsFor(spaces: readonly Space[], summaries: readonly Figures[]): Row[] {
  const plainest = spaces.find((space) => !can(space, 'describe')) ?? spaces[0];
  const rows = offeredFor(plainest, commonRows(plainest));
  const size = summaries[0].vendiOfSamples?.size;
  if (size === undefined) return rows;
  const label = `Vendi of ${formatCount(size)} at random`;
  const help = 'Of samples, not of the whole. Fair between spaces of different sizes';
  return [...rows, { label, help, cell: (each) => estimated(each.vendiOfSamples) }];
}

/** It starts to compute as it appears, and anew whenever its inputs change. */
export function Summaries(props: Props) {
  const [attempt, setAttempt] = useState(0);
  const key = `${inputsKey(props.spaces, props.measure)} ${attempt}`;
  return <Attempt key={key} {...props} onRetry={() => setAttempt(attempt + 1)} />;
}

function Attempt({ onRetry, ...props }: Props & { onRetry: () => void }) {
  const [{ spaces, measure }] = useState(props);
  const [summaries, setSummaries] = useState<readonly Figures[]>(spaces.map(({ size }) => ({ size })));
  const { value, ...waiting } = useWork(
    useCallback((control) => summarize(spaces, measure, setSummaries, control), [spaces, measure]),
  );
  const notes = new Set(summaries.flatMap(({ vendiNote }) => vendiNote ?? []));
  const figures = summaries.flatMap((each) => [each.internalDistance, each.vendi, each.vendiOfSamples]);
  if (figures.some((figure) => figure?.error !== undefined)) notes.add('± gives an estimate’s 95% interval.');
  return (
    <>
      <table className={classes.figures} aria-label="Summary" aria-busy={!value && waiting.error === undefined}>
        {spaces.length > 1 && (
          <thead>
            <tr>
              <td />
              {spaces.map(({ id, name }) => (
                <th key={id} scope="col" className={tools.prose}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rowsFor(spaces, summaries).map(({ label, help, cell }) => (
            <tr key={label}>
              <th scope="row">{noted(label, help)}</th>
              {summaries.map((summary, i) => (
                <td key={spaces[i].id}>{cell(summary) ?? '…'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {notes.size > 0 && <span className="quiet">{[...notes].join(' ')}</span>}
      {!value && <Waiting error={waiting.error} progress={waiting.progress} />}
      {waiting.error !== undefined && (
        <Button variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </>
  );
}
