import { Anchor } from '@mantine/core';
import { useMemo } from 'react';
import { messageOf } from '../../model/errors.ts';
import { HIT, OPEN, type Search } from '../../model/search/search.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { changeQuery } from '../../state/searches.ts';
import classes from './search.module.css';
import { useReading } from './use-reading.ts';

/** What a search has found, and what to try if that is nothing. */
export function Outcome({ search, isTopMap }: { search: Search; isTopMap: boolean }) {
  const { query, state, verdicts, fault, negated } = search;
  const counts = useMemo(() => {
    const tally = [0, 0, 0];
    if (verdicts) for (let row = 0; row < verdicts.length; row++) tally[verdicts[row]]++;
    return tally;
  }, [verdicts]);
  const hits = countOf(counts[HIT], 'hit');
  if (state === 'running') return <span className="quiet">Searching…{verdicts && ` ${hits} so far`}</span>;
  if (state === 'stopped') {
    return (
      <span className={classes.warning} role="status">
        {fault ?? 'Stopped.'} {verdicts && `${hits} so far, and ${formatCount(counts[OPEN])} not searched. `}
        <Anchor component="button" inherit onClick={() => changeQuery(search, query)}>
          Search again
        </Anchor>
      </span>
    );
  }
  if (!verdicts) return null;
  return (
    <span role="status">
      {hits} {isTopMap ? 'among the representatives' : 'in the space'}
      {negated && counts[HIT] > 0 && ', left out'}
      {isTopMap && (
        <div className={classes.warning}>
          The rest of the library is not searched. Open clusters to search their molecules.
        </div>
      )}
      {counts[HIT] === 0 && <OtherReading search={search} />}
    </span>
  );
}

/** A faulty SMILES can pass for text, and a name for a SMILES. */
function OtherReading({ search }: { search: Search }) {
  const { kind, text } = search.query;
  const { error } = useReading('substructure', kind === 'text' && /[\d(=[]/.test(text) ? text : '');
  if (error !== undefined) return <div className="quiet">It is no structure either. {messageOf(error)}</div>;
  if (kind !== 'substructure' || !/^[\w-]+$/.test(text)) return null;
  return (
    <Anchor component="button" inherit display="block" onClick={() => changeQuery(search, { kind: 'text', text })}>
      Search it as text
    </Anchor>
  );
}
