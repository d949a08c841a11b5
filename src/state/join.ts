import { readPlainTable } from '../api/opening.ts';
import { withJoin, type Match } from '../model/join.ts';
import type { PlainTable } from '../model/records.ts';
import type { Space } from '../model/space.ts';
import { commit, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { setState } from './store.ts';

export function offerJoin(file: File, { id }: Space): void {
  setState({ joining: { file, spaceId: id } });
}

export function endJoin(): void {
  setState({ joining: undefined });
}

export function readTableToJoin(file: File, sheet: string | undefined, signal: AbortSignal): Promise<PlainTable> {
  return runJob({ label: file.name }, (task) => readPlainTable(file, sheet, task.signal), { signal });
}

export function join({ id }: Space, file: File, table: PlainTable, match: Match): void {
  commit(
    `join ${file.name}`,
    onSheet(id, ({ space }) => ({ space: withJoin(space, file.name, table, match) })),
  );
  endJoin();
}
