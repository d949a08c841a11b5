import { useCallback } from 'react';
import type { Space } from '../../model/space.ts';
import type { Task } from '../../model/task.ts';
import { examine, type AuditRequest } from '../../state/splits.ts';
import { useWork, Waiting, type Work } from '../tools/Waiting.tsx';
import { useKeyed } from '../shared/use-keyed.ts';

/** One part of an audit, or else what to show in its place. `key` must differ whenever the answer may. */
export function useFinding<T>(
  find: (space: Space, request: AuditRequest, task: Task) => Promise<T>,
  space: Space,
  request: AuditRequest,
  key: unknown,
) {
  const asked = useKeyed({ space, request }, JSON.stringify([key]));
  const work: Work<{ answer: T }> = useCallback(
    async (control) => ({ answer: await examine(asked.space, asked.request, find, control) }),
    [asked, find],
  );
  const { value, ...waiting } = useWork(work);
  return { value: value?.answer, waiting: !value && <Waiting {...waiting} /> };
}
