import { Anchor, Checkbox } from '@mantine/core';
import { Pencil, X } from 'lucide-react';
import { can } from '../../model/contents.ts';
import { isTopMap } from '../../model/library/top-map.ts';
import type { Query, Search } from '../../model/search/search.ts';
import type { Sheet } from '../../model/sheet.ts';
import { changeQuery, editSearch, keepSearch, removeSearch, setNegated } from '../../state/searches.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { IndexProgress } from './IndexProgress.tsx';
import { Outcome } from './Outcome.tsx';
import { QueryPicture } from './QueryPicture.tsx';
import { ReactionScope } from './ReactionScope.tsx';
import classes from './search.module.css';
import { SimilarityControls } from './SimilarityControls.tsx';
import { useReading } from './use-reading.ts';

/** What passes a search, and what passes when it is negated. */
const TITLES: Record<Query['kind'], readonly [string, string]> = {
  substructure: ['Contains', 'Does not contain'],
  smarts: ['Matches', 'Does not match'],
  superstructure: ['Is part of', 'Is not part of'],
  exact: ['Is', 'Is not'],
  text: ['Has the text', 'Lacks the text'],
  similar: ['Is similar to', 'Is not similar to'],
};

export function Searches({ sheet }: { sheet: Sheet }) {
  const { space, searches = [] } = sheet;
  if (searches.length === 0) return null;
  return (
    <section className={classes.searches} aria-label="Searches">
      <div className={classes.row}>
        <h2 className="heading spacer">Searches</h2>
        <IndexProgress molecules={space.molecules} />
      </div>
      {searches.toReversed().map((search, place) => (
        <SearchCard key={searches.length - place} sheet={sheet} search={search} />
      ))}
    </section>
  );
}

function SearchCard({ sheet, search }: { sheet: Sheet; search: Search }) {
  const { query, negated, kept } = search;
  const { value: reading } = useReading(query.kind, query.text);
  const title = TITLES[query.kind][Number(negated)];
  const line = reading?.line ?? (query.text.includes('\n') ? '' : query.text);
  return (
    <div className={classes.card} data-live={!kept} role="group" aria-label={`${title} ${line}`}>
      <div className={classes.row}>
        <b className="clipped spacer">{title}</b>
        {kept && (
          <IconButton icon={Pencil} size="sm" label="Edit in the search box" onClick={() => editSearch(search)} />
        )}
        <IconButton icon={X} size="sm" label="Remove the search" onClick={() => removeSearch(search)} />
      </div>
      {query.kind !== 'text' && (
        <QueryPicture kind={query.kind} text={query.text} width={196} height={kept ? 44 : 76} />
      )}
      <div className={classes.row}>
        <code className="clipped spacer" title={line}>
          {line}
        </code>
        {reading?.notation === 'SMARTS' && <span className="quiet">SMARTS</span>}
      </div>
      {reading?.caveat && (
        <span className={classes.warning}>
          {reading.caveat}{' '}
          {reading.suitsSmarts && 'chiral' in query && (
            <Anchor component="button" inherit onClick={() => changeQuery(search, { ...query, kind: 'smarts' })}>
              Read it as SMARTS
            </Anchor>
          )}
        </span>
      )}
      {query.kind === 'similar' && <SimilarityControls sheet={sheet} search={search} query={query} />}
      {reading && 'chiral' in query && can(sheet.space, 'react') && <ReactionScope search={search} query={query} />}
      <div className={classes.options}>
        <Checkbox label="Not" checked={negated} onChange={() => setNegated(search, !negated)} />
        {'chiral' in query && (
          <Checkbox
            label="Stereochemistry"
            checked={query.chiral}
            onChange={() => changeQuery(search, { ...query, chiral: !query.chiral })}
          />
        )}
      </div>
      <Outcome search={search} isTopMap={isTopMap(sheet.space)} />
      {!kept && (
        <Anchor component="button" size="xs" ta="left" onClick={() => keepSearch(search)}>
          Keep, and add another search
        </Anchor>
      )}
    </div>
  );
}
