import { Button, Group, NumberInput } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import { findSeries } from '../../state/best-series.ts';
import { clustersOf } from '../../state/clusters.ts';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import type { SectionProps } from './section.ts';
import { SeriesList } from './series/SeriesList.tsx';

/** Tanimoto on Morgan. Analogues of one core mostly reach it, and unrelated molecules hardly ever. */
const USUAL_SIMILARITY = 0.4;

export function SeriesSection({ sheet, activity, onOpen }: SectionProps) {
  const [similarity, setSimilarity] = useState<number | string>(USUAL_SIMILARITY);
  const { busy, fault, run } = useRun();
  const table = clustersOf(sheet.space);
  const isValid = typeof similarity === 'number' && similarity >= 0 && similarity <= 1;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (isValid) run(() => findSeries(sheet.space, similarity));
  }
  return (
    <>
      <form className={tools.panel} onSubmit={submit}>
        <Group gap={6} grow align="start" wrap="nowrap">
          <NumberInput
            label="Similarity ≥"
            title="Of each member to the centre of its series: Tanimoto on Morgan fingerprints"
            min={0}
            max={1}
            step={0.05}
            clampBehavior="none"
            value={similarity}
            onChange={setSimilarity}
            error={!isValid && 'Enter 0 to 1.'}
          />
          <Button type="submit" mt={21} variant={table ? 'default' : 'filled'} loading={busy} disabled={!isValid}>
            Find series
          </Button>
        </Group>
        <Fault>{fault}</Fault>
        {!table && (
          <span className="quiet">
            Groups analogues by Butina’s clustering, and ranks the groups by activity. Any clusters from the Cluster tab
            serve as well.
          </span>
        )}
        {!activity && <span className="quiet">Choose the column of activities, or join a table that has one.</span>}
      </form>
      {table && activity && <SeriesList {...{ sheet, table, activity, onOpen }} />}
    </>
  );
}
