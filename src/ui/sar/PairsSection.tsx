import { Button } from '@mantine/core';
import { useCallback, useMemo, useState, type SyntheticEvent } from 'react';
import { effectOf, levelsOf } from '../../methods/sar/effects.ts';
import type { MatchedPairs, Transformation } from '../../methods/sar/matched-pairs.ts';
import { pairParameters } from '../../methods/sar/series-parameters.ts';
import { identityOf } from '../../model/identity.ts';
import { lastOwnCounts, lastOwnStep } from '../../model/space.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { findPairs, pairsOf } from '../../state/series.ts';
import { useWork, Waiting, type Work } from '../tools/Waiting.tsx';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { RunAmong } from './RunAmong.tsx';
import type { ResultProps, SectionProps } from './section.ts';
import { Change, Exchange } from './series/Exchange.tsx';
import { PairsDialog } from './series/PairsDialog.tsx';
import classes from './series/series.module.css';

/** Transformations shown in the tab. */
const COMMONEST = 5;

export function PairsSection({ sheet, activity, scopes }: SectionProps) {
  const [typed, setDraft] = useState<Draft>();
  const { maxAtoms, smallestOnly } = lastOwnStep(sheet.space, 'pair')?.parameters ?? {};
  const draft = typed ?? (maxAtoms === undefined ? {} : { maxAtoms: Number(maxAtoms), smallestOnly: !!smallestOnly });
  const counts = lastOwnCounts(sheet.space, 'pair')?.values;
  const { busy, fault, run } = useRun();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    run(() => findPairs(sheet, valuesOf(pairParameters, draft), scopes.chosen.rows));
  }
  return (
    <>
      <form className={tools.panel} onSubmit={submit}>
        <details className={tools.folded}>
          <summary>Settings</summary>
          <div className={tools.panel} style={{ padding: 0 }}>
            <ParameterFields parameters={pairParameters} draft={draft} onChange={setDraft} />
          </div>
        </details>
        <RunAmong {...{ sheet, scopes, busy }} isReady={isValid(pairParameters, draft)}>
          Find pairs
        </RunAmong>
        {!counts && (
          <span className="quiet">
            A matched pair differs at just one place, and so shows what that change does to the activity.
          </span>
        )}
        <Fault>{fault}</Fault>
      </form>
      {counts && <Result key={identityOf(counts)} sheet={sheet} activity={activity} />}
    </>
  );
}

/** Its key must change with the pairs. They are not asked for again when other columns are added. */
function Result(props: ResultProps) {
  const [space] = useState(props.sheet.space);
  const {
    value: found,
    error,
    retry,
    progress,
  } = useWork(useCallback<Work<MatchedPairs>>((control) => pairsOf(space, control), [space]));
  if (found) return <Findings {...props} found={found} />;
  return (
    <div className={tools.result}>
      <Waiting error={error} retry={retry} progress={progress} />
    </div>
  );
}

function Findings({ sheet, activity, found }: ResultProps & { readonly found: MatchedPairs }) {
  const [opened, open] = useState<Transformation>();
  const { transformations, compounds, unread } = found;
  const levels = useMemo(() => levelsOf(found, activity), [found, activity]);
  const hasPairs = transformations.length > 0;
  const commonest = transformations.slice(0, COMMONEST).map((each) => effectOf(each, levels));
  const repeated = compounds.filter(({ rows }) => rows.length > 1).length;
  return (
    <div className={tools.result}>
      <span role="status">
        {lastOwnStep(sheet.space, 'pair')?.summary}.{!hasPairs && ' No two differ at just one place.'}
      </span>
      {repeated > 0 && (
        <span className="quiet">
          A structure that is repeated, or is a salt of another, counts once, with its mean activity. That holds for{' '}
          {formatCount(repeated)}.
        </span>
      )}
      {unread > 0 && <span className={tools.fault}>{countOf(unread, 'molecule')} could not be cut.</span>}
      {hasPairs && (
        <Button variant="light" onClick={() => open(transformations[0])}>
          Rank the transformations
        </Button>
      )}
      <div>
        {commonest.map((effect) => (
          <button key={effect.from + effect.to} type="button" className={classes.brief} onClick={() => open(effect)}>
            <Exchange transformation={effect} width={72} height={48} />
            <span>
              {activity && <Change change={effect.mean} activity={activity} />}
              <small className="quiet">{countOf(effect.pairs.length, 'pair')}</small>
            </span>
          </button>
        ))}
      </div>
      {opened && (
        <PairsDialog
          context={{ space: sheet.space, found, levels, activity }}
          first={opened}
          onClose={() => open(undefined)}
        />
      )}
    </div>
  );
}
