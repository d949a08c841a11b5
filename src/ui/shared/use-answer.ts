import { useEffect, useState } from 'react';

export type Question<T> = (signal: AbortSignal) => Promise<T>;

export interface Answer<T> {
  readonly value?: T;
  readonly error?: unknown;
  /** With an error: asks again. */
  readonly retry?: () => void;
}

/** The answer to the current question, never to an earlier one. Memoise the question; a new one cancels the old. */
export function useAnswer<T>(question: Question<T> | undefined): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T> & { question: Question<T> }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    function ask(): void {
      question?.(signal).then(
        (value) => signal.aborted || setAnswer({ question, value }),
        (error: unknown) => signal.aborted || setAnswer({ question, error, retry }),
      );
    }
    function retry(): void {
      setAnswer(undefined);
      ask();
    }
    ask();
    return () => {
      controller.abort();
      // An answer holds its question, and with that a space that may have been closed.
      setAnswer(undefined);
    };
  }, [question]);
  return answer && answer.question === question ? answer : {};
}
