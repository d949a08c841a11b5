import { useSyncExternalStore } from 'react';
import type { Molecules } from '../../model/space.ts';
import { substructureIndexOf } from '../../state/searches.ts';

/** Milliseconds. The index is no job, since nothing waits for it, so it is polled. */
const INTERVAL = 700;

function poll(onChange: () => void): () => void {
  const timer = setInterval(onChange, INTERVAL);
  return () => clearInterval(timer);
}

export function IndexProgress({ molecules }: { molecules: Molecules }) {
  const percent = useSyncExternalStore(poll, () => Math.floor(100 * substructureIndexOf(molecules).progress));
  if (percent === 0 || percent === 100) return null;
  return (
    <span className="quiet" title="Substructure searches are complete without the index, and far faster with it.">
      Indexing {percent}%
    </span>
  );
}
