import { useRef, useState } from 'react';
import { isCancellation, messageOf } from '../../model/errors.ts';
import { remedyFor, showError } from '../../state/notices.ts';

/** For a tool's button: whether its latest job runs, and why that failed. */
export function useRun() {
  const [state, setState] = useState<{ busy: boolean; fault?: string }>({ busy: false });
  const lastTurn = useRef(0);
  function run(job: () => Promise<unknown>): void {
    const turn = ++lastTurn.current;
    const end = (fault?: string) => turn === lastTurn.current && setState({ busy: false, fault });
    setState({ busy: true });
    Promise.resolve()
      .then(job)
      .then(
        () => end(),
        (error: unknown) => {
          // A notice has room for the remedy's button.
          const hasRemedy = remedyFor(error) !== undefined;
          if (hasRemedy) showError('Could not compare shapes')(error);
          end(hasRemedy || isCancellation(error) ? undefined : messageOf(error));
        },
      );
  }
  return { ...state, run };
}
