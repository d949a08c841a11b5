import { Progress as Bar } from '@mantine/core';
import { useCallback, useState } from 'react';
import { isCancellation, messageOf } from '../../model/errors.ts';
import { throttle, type Progress } from '../../model/task.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { Fault } from './Fault.tsx';

export type Work<T> = (control: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<T>;

/** The answer of memoised work, and what to show in its absence. A dialog hides the status bar, so that has progress. */
export function useWork<T>(work: Work<T>) {
  const [progress, setProgress] = useState<Progress>();
  const { value, error } = useAnswer(
    useCallback(
      (signal: AbortSignal) => {
        const due = throttle('progress');
        return work({ signal, onProgress: (now) => (due() || now.fraction === 0) && setProgress(now) });
      },
      [work],
    ),
  );
  return { value, error, progress };
}

export function Waiting({ error, progress }: { error: unknown; progress?: Progress }) {
  if (error !== undefined) return <Fault>{isCancellation(error) ? 'Cancelled.' : messageOf(error)}</Fault>;
  const { stage = 'Starting', fraction = 0 } = progress ?? {};
  return (
    <div>
      <span className="quiet">{stage}…</span>
      <Bar aria-label={stage} size="xs" value={100 * fraction} transitionDuration={0} />
    </div>
  );
}
