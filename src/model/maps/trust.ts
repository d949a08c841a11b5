// Trust: the share of a molecule's true nearest neighbours that are also among its nearest on a map.

import { settingsFor, type Sheet } from '../sheet.ts';
import type { Step } from '../space.ts';

export const TRUST_NEIGHBORS = 15;

/** With fewer molecules, all are each other's neighbours on any map. */
export const LEAST_JUDGED = TRUST_NEIGHBORS + 2;

/** Without the trust of the map whose columns the last step has replaced. On the new map, those colours would be false. */
export function withoutStaleTrust(sheet: Sheet): Sheet {
  const { steps, columns } = sheet.space;
  const [replaced] = steps.at(-1)?.columns ?? [];
  const isStale = ({ operation, parameters }: Step) => operation === 'trust' && parameters.map === replaced;
  const stale = steps.filter(isStale).flatMap((step) => step.columns ?? []);
  if (stale.length === 0) return sheet;
  const space = {
    ...sheet.space,
    steps: steps.filter((step) => !isStale(step)),
    columns: columns.filter(({ name }) => !stale.includes(name)),
  };
  return { ...sheet, space, ...settingsFor(space, sheet) };
}
