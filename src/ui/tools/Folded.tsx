import type { ReactNode } from 'react';
import classes from './tools.module.css';

interface Props {
  readonly title: string;
  /** What is set within, which shows even while it is folded away. */
  readonly chosen?: readonly (string | undefined)[];
  readonly children: ReactNode;
}

/** The fields of a form that few runs need. */
export function Folded({ title, chosen = [], children }: Props) {
  const names = chosen.filter((name) => name !== undefined);
  return (
    <details className={classes.folded}>
      <summary>{names.length > 0 ? `${title}: ${names.join(', ')}` : title}</summary>
      <div className={classes.stack}>{children}</div>
    </details>
  );
}
