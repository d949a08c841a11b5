import { onlyWith } from '../api/joining.ts';
import { readFeatureFile, readPlainTable } from '../api/opening.ts';
import { withFeatures, type FeatureMatch } from '../model/features/join-features.ts';
import type { FeatureFile, FeatureReadOptions, OwnFeatures } from '../model/features/own-features.ts';
import { withJoin, type Match } from '../model/join.ts';
import type { PlainTable } from '../model/records.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { listDerived } from './derived.ts';
import { commit, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { projectionRequest, remap, requestOf } from './maps.ts';
import { setState } from './store.ts';

export { featureFormatOf } from '../api/opening.ts';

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

export function readFeaturesToJoin(file: File, options: FeatureReadOptions, signal: AbortSignal): Promise<FeatureFile> {
  return runJob(
    { label: file.name },
    (task) => readFeatureFile(file, options, task.signal, (fraction) => task.report({ stage: 'Reading', fraction })),
    { signal },
  );
}

/** The space's own way of mapping, on these features. */
function requestFor(space: Space, { name }: OwnFeatures) {
  const { method, values } = requestOf(space);
  return projectionRequest({ method, ...values, features: { kind: 'own', name } }, space);
}

/** Lists the molecules that have the features as a new space, which is mapped by them. */
export function keepMatched(sheet: Sheet, own: OwnFeatures): void {
  listDerived(sheet, [onlyWith(sheet.space, own)], `keep those with ${own.name}`, requestFor(sheet.space, own));
}

export interface FeatureJoin {
  readonly file: File;
  readonly read: FeatureFile;
  readonly match: FeatureMatch;
  readonly name: string;
  /** To leave the space as it is, and make a new one of the matched molecules. */
  readonly onlyMatched: boolean;
}

export function joinFeatures(sheet: Sheet, { file, read, match, name, onlyMatched }: FeatureJoin): void {
  const space = withFeatures(sheet.space, file.name, read, match, name);
  const [own] = space.ownFeatures?.slice(-1) ?? [];
  endJoin();
  if (onlyMatched) return keepMatched({ ...sheet, space }, own);
  commit(
    `join ${file.name}`,
    onSheet(space.id, () => ({ space })),
  );
  if (match.matched === space.size) remap(space, requestFor(space, own));
}
