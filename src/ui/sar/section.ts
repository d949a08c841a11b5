import type { SarActivity } from '../../methods/sar/activity.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Scopes } from './use-scopes.ts';

export interface ResultProps {
  readonly sheet: Sheet;
  /** Absent until there is a column to choose. It stays the same object for as long as its values and its choice do. */
  readonly activity?: SarActivity;
}

export interface SectionProps extends ResultProps {
  readonly scopes: Scopes;
  /** Turns to the section of that name. */
  readonly onOpen: (name: string) => void;
}
