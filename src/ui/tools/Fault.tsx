import { Anchor } from '@mantine/core';
import { isCancellation, messageOf } from '../../model/errors.ts';
import type { Answer } from '../shared/use-answer.ts';
import classes from './tools.module.css';

export function Fault({ children }: { children?: string }) {
  if (children === undefined) return null;
  return (
    <span className={classes.fault} role="alert">
      {children}
    </span>
  );
}

/** Why there is no answer. One that was cancelled can be asked for again. */
export function Unanswered({ error, retry }: Answer<unknown>) {
  if (error === undefined) return null;
  if (!isCancellation(error)) return <Fault>{messageOf(error)}</Fault>;
  return (
    <span className="quiet" role="alert">
      Cancelled.{' '}
      {retry && (
        <Anchor component="button" inherit onClick={retry}>
          Try again
        </Anchor>
      )}
    </span>
  );
}
