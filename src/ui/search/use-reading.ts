import { useCallback } from 'react';
import type { Query } from '../../model/search/search.ts';
import { readQuery, type QueryReading } from '../../state/searches.ts';
import { useAnswer } from '../shared/use-answer.ts';

/** How RDKit reads a query. Nothing for text. */
export function useReading(kind: Query['kind'], text: string): { value?: QueryReading; error?: unknown } {
  const ask = useCallback((signal: AbortSignal) => readQuery({ kind, text }, signal), [kind, text]);
  return useAnswer(kind === 'text' || text === '' ? undefined : ask);
}
