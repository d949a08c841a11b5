import { Anchor, Button, Group } from '@mantine/core';
import { useEffect, useMemo, useRef } from 'react';
import { allRows } from '../../model/arrays.ts';
import { cliffColumnOf, drawnCliffs } from '../../model/cliff-step.ts';
import { countIn } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import { countOf, formatCount, formatNumber } from '../../model/wording.ts';
import { cliffsAsCsv, type FoundCliffs } from '../../state/cliffs.ts';
import { showError } from '../../state/notices.ts';
import { rowsOf, select } from '../../state/selection.ts';
import { setChannel } from '../../state/view.ts';
import { Waiting } from '../tools/Waiting.tsx';
import { stemOf } from '../export/save-rows.ts';
import { saveFile } from '../shared/save-file.ts';
import tools from '../tools/tools.module.css';
import { CliffList } from './CliffList.tsx';
import type { ResultProps } from './section.ts';
import { useCliffs } from './use-cliffs.ts';

function notesOn(space: Space, { request, high, kinships, missing, censored, scale }: FoundCliffs): string[] {
  const duplicates = kinships.filter((kinship) => kinship === 'duplicate').length;
  return [
    missing > 0 && `Left out: ${countIn(space, missing)} with no value${request.log ? ' above zero' : ''}.`,
    censored > 0 &&
      `${countOf(censored, 'value is a limit', 'values are limits')} (> or <). A limit counts only where the difference is certain.`,
    duplicates > 0 && `In ${countOf(duplicates, 'pair')} the structure is the same, so check the measurements.`,
    scale !== undefined && `Similarity is 1 − distance / ${formatNumber(scale, 3)}, the largest distance here.`,
    high.length > 0 && 'On the map, a ring marks lines too short to see.',
  ].filter((note) => note !== false);
}

/** For a second try. Below the least, pairs are hardly analogues. */
const LOOSENING = { step: 0.2, least: 0.3 };

interface Props extends ResultProps {
  readonly onRetry: (similarity: number) => void;
}

export function CliffResult({ sheet, activity, onRetry }: Props) {
  const { space } = sheet;
  const { isAsked, value: found, error, retry } = useCliffs(space);
  const element = useRef<HTMLDivElement>(null);
  // The form above leaves room for less than one pair.
  useEffect(() => {
    if (found) element.current?.scrollIntoView({ block: 'nearest' });
  }, [found]);
  const { passing } = rowsOf(sheet);
  const hidden = useMemo(
    () => (found ? drawnCliffs(found, (one, other) => !passing[one] || !passing[other]).count : 0),
    [found, passing],
  );
  if (!isAsked) return null;
  if (!found)
    return (
      <div className={tools.result}>
        <Waiting error={error} retry={retry} progress={{ stage: 'Finding the cliffs again', fraction: 0 }} />
      </div>
    );
  const { request, high, counts, compared } = found;
  const { best } = activity?.name === request.activity ? activity : found.activity;
  const amount = request.log ? `${formatNumber(10 ** request.difference, 3)}-fold` : formatNumber(request.difference);
  const looser = Number((request.similarity - LOOSENING.step).toFixed(2));
  const onCliffs = () => allRows(space.size).filter((row) => counts[row] > 0);
  const column = cliffColumnOf(space)?.name;
  const colorByCounts = () => column !== undefined && setChannel('color', { column, log: false });
  const save = () =>
    cliffsAsCsv(space, found).then(
      (blob) => saveFile(blob, `${stemOf(sheet)}-cliffs.csv`),
      showError('Could not export'),
    );
  return (
    <div className={tools.result} ref={element}>
      <span role="status">
        <b>{high.length > 0 ? countOf(high.length, 'cliff') : 'No cliffs'}</b> among {countIn(space, compared)}: at
        least {request.similarity} similar, and more than {amount} apart in {request.activity}.{' '}
        <span className="quiet">{notesOn(space, found).join(' ')}</span>
      </span>
      {high.length === 0 && looser >= LOOSENING.least && (
        <Button variant="light" onClick={() => onRetry(looser)}>
          Try a similarity of {looser}
        </Button>
      )}
      {hidden > 0 && <span className={tools.fault}>The filters now hide {formatCount(hidden)} of these pairs.</span>}
      {high.length > 0 && (
        <>
          <Group gap="md">
            <Anchor component="button" inherit onClick={() => select(onCliffs(), 'replace', 'selected')}>
              Select all
            </Anchor>
            <Anchor component="button" inherit onClick={colorByCounts}>
              Colour by count
            </Anchor>
            <Anchor component="button" inherit onClick={() => void save()}>
              Export CSV
            </Anchor>
          </Group>
          <CliffList sheet={sheet} found={found} best={best} />
        </>
      )}
    </div>
  );
}
