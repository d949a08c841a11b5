import { Button } from '@mantine/core';
import { useRef } from 'react';
import type { Space } from '../../model/space.ts';
import { removeResult, resultsIn } from '../../state/erasing.ts';
import { useStore } from '../../state/store.ts';
import classes from './columns.module.css';

export function ResultList({ space }: { space: Space }) {
  const sheet = useStore(({ work }) => work.sheets.find((each) => each.space.id === space.id));
  // A job may have read a column, and has yet to record that.
  const isBusy = useStore(({ jobs }) => jobs.length > 0);
  const list = useRef<HTMLDivElement>(null);
  const results = sheet ? resultsIn(sheet) : [];
  return (
    <div className={classes.form}>
      <div className={classes.scroller} ref={list} role="group" aria-label="Computed columns" tabIndex={0}>
        {results.length === 0 && <span className="quiet">This space has no computed column.</span>}
        {results.map((result) => {
          const title = result.columns.join(', ');
          return (
            <div key={title} className={classes.result}>
              <span className="spacer">
                <b>{title}</b>
                <span className="quiet">
                  {result.summary}. {result.obstacle}
                </span>
              </span>
              <Button
                variant="default"
                aria-label={`Remove ${title}`}
                disabled={isBusy || result.obstacle !== undefined}
                onClick={() => {
                  removeResult(space, result);
                  list.current?.focus();
                }}
              >
                Remove
              </Button>
            </div>
          );
        })}
      </div>
      <span className={`quiet ${classes.footer}`} role="status">
        {isBusy
          ? 'Columns can be removed once the running job has ended.'
          : 'A column takes its filter, its colours and its step of the history with it, and Undo brings all back. Columns from files stay.'}
      </span>
    </div>
  );
}
