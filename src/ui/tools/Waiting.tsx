import { Progress as Bar } from '@mantine/core';
import { useCallback, useState } from 'react';
import { throttle, type Progress } from '../../model/task.ts';
import { useAnswer, type Answer } from '../shared/use-answer.ts';
import { Unanswered } from './Fault.tsx';

export type Work<T> = (control: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<T>;

/** The answer of memoised work, and what to show in its absence. A dialog hides the status bar, so that has progress. */
export function useWork<T>(work: Work<T>) {
  const [progress, setProgress] = useState<Progress>();
  const answer = useAnswer(
    useCallback(
      (signal: AbortSignal) => {
        const due = throttle('progress');
        return work({ signal, onProgress: (now) => (due() || now.fraction === 0) && setProgress(now) });
      },
      [work],
    ),
  );
  return { ...answer, progress };
}

export function Waiting({ error, retry, progress }: Answer<unknown> & { progress?: Progress }) {
  if (error !== undefined) return <Unanswered error={error} retry={retry} />;
  const { stage = 'Starting', fraction = 0 } = progress ?? {};
  return (
    <div>
      <span className="quiet">{stage}…</span>
      <Bar aria-label={stage} size="xs" value={100 * fraction} transitionDuration={0} />
    </div>
  );
}
