import { useState } from 'react';
import { isCancellation, messageOf } from '../../model/errors.ts';

/** For a tool's button: whether its job runs, and why the last one failed. */
export function useRun() {
  const [state, setState] = useState<{ busy: boolean; fault?: string }>({ busy: false });
  function run(job: () => Promise<unknown>): void {
    setState({ busy: true });
    Promise.resolve()
      .then(job)
      .then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, fault: isCancellation(error) ? undefined : messageOf(error) }),
      );
  }
  return { ...state, run };
}
