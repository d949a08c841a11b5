import { Fragment } from 'react';

/** Text whose file names wrap before their extension or after an underscore, and not in the middle of a word. */
export function Breakable({ children }: { children: string }) {
  return children.split(/(?=\.[a-z])|(?<=_)/).map((part, i) => (
    <Fragment key={i}>
      {part}
      <wbr />
    </Fragment>
  ));
}
