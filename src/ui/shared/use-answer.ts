import { useEffect, useState } from 'react';

export type Question<T> = (signal: AbortSignal) => Promise<T>;

/** The answer to the current question, never to an earlier one. Memoise the question; a new one cancels the old. */
export function useAnswer<T>(question: Question<T> | undefined): { value?: T; error?: unknown } {
  const [answer, setAnswer] = useState<{ question: Question<T>; value?: T; error?: unknown }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    question?.(signal).then(
      (value) => signal.aborted || setAnswer({ question, value }),
      (error: unknown) => signal.aborted || setAnswer({ question, error }),
    );
    return () => controller.abort();
  }, [question]);
  return answer && answer.question === question ? answer : {};
}
