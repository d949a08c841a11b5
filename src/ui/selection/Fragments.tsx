import { Anchor } from '@mantine/core';
import { useCallback, useState } from 'react';
import type { Chemistry, FragmentContrast } from '../../model/maps/explanation.ts';
import type { Molecules } from '../../model/space.ts';
import { contrastChemistry, narrowTo, prepareNextSelection, type Sides } from '../../state/explaining.ts';
import { useWork, Waiting, type Work } from '../tools/Waiting.tsx';
import { QueryPicture } from '../search/QueryPicture.tsx';
import classes from './selection.module.css';
import { outcomeOf, Shares } from './Shares.tsx';

export function Fragments({ molecules, sides }: { molecules: Molecules; sides: Sides }) {
  const [latest, setLatest] = useState<{ sides: Sides; chemistry: Chemistry }>();
  const [stoppedAt, setStoppedAt] = useState<Sides>();
  const isStopped = stoppedAt === sides;
  const work: Work<boolean> = useCallback(
    async ({ signal, onProgress }) => {
      if (isStopped) return false;
      for await (const chemistry of contrastChemistry(molecules, sides, { signal, report: onProgress })) {
        signal.throwIfAborted();
        setLatest({ sides, chemistry });
      }
      prepareNextSelection(molecules, signal);
      return true;
    },
    [molecules, sides, isStopped],
  );
  const { value: isDone, error, progress } = useWork(work);
  const { scaffolds, fragments } = latest?.sides === sides ? latest.chemistry : { scaffolds: [], fragments: [] };
  return (
    <>
      {sides.outside.length > 0 && (
        <List
          title="Enriched fragments"
          found={fragments}
          none={isDone && 'No fragment is clearly commoner here than in the rest.'}
        />
      )}
      <List
        title="Common scaffolds"
        found={scaffolds}
        none={isDone && 'No scaffold beyond a plain ring is common here.'}
      />
      {!isDone && (
        <div className={classes.waiting}>
          {isStopped ? (
            <span className="quiet">Stopped. ≈ marks an estimate.</span>
          ) : (
            <Waiting error={error} progress={progress} />
          )}
          {error === undefined && (
            <Anchor component="button" inherit onClick={() => setStoppedAt(isStopped ? undefined : sides)}>
              {isStopped ? 'Count again' : 'Stop'}
            </Anchor>
          )}
        </div>
      )}
    </>
  );
}

function List({ title, found, none }: { title: string; found: readonly FragmentContrast[]; none?: string | false }) {
  return (
    <div role="group" aria-label={title}>
      <h3 className="heading">{title}</h3>
      {found.length === 0 && <span className="quiet">{none}</span>}
      {found.map((each) => (
        <button
          key={each.smiles}
          type="button"
          className={classes.finding}
          title={`Search for ${each.smiles}, which leaves ${outcomeOf(each)}`}
          aria-label={`Search for ${each.smiles}, which leaves ${outcomeOf(each)}`}
          onClick={() => narrowTo(each)}
        >
          <QueryPicture kind="substructure" text={each.smiles} {...pictureSize(each)} alt="" bare />
          <Shares {...each} />
        </button>
      ))}
    </div>
  );
}

/** Pixels. A small fragment is not blown up to fill the room. */
function pictureSize({ width, height }: FragmentContrast) {
  const bond = Math.min(13, 140 / width, 56 / height);
  return { width: Math.round(bond * width + 16), height: Math.round(Math.max(bond * height, 14) + 16) };
}
