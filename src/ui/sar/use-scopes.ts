import { useState } from 'react';
import { countIn } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import { rowsOf } from '../../state/selection.ts';

interface Scope {
  readonly value: string;
  readonly label: string;
  /** Absent for all. */
  readonly rows?: Uint32Array;
}

export type Scopes = ReturnType<typeof useScopes>;

/** The molecules that an analysis can take. A choice holds until the filters let others through. */
export function useScopes(sheet: Sheet) {
  const { shown, selected } = rowsOf(sheet);
  const [choice, setChoice] = useState<{ value: string; shown: Uint32Array }>();
  const offered: Scope[] = [{ value: 'all', label: `All ${countIn(sheet.space, sheet.space.size)}` }];
  if (shown.length < sheet.space.size)
    offered.unshift({ value: 'passing', label: `The ${formatCount(shown.length)} filtered`, rows: shown });
  const selection = { value: 'selected', label: `The ${formatCount(selected.length)} selected`, rows: selected };
  // A click on a cliff selects its pair, which is not meant as the series for the next step.
  if (selected.length === 2) offered.push(selection);
  if (selected.length > 2) offered.unshift(selection);
  const chosen = offered.find(({ value }) => value === choice?.value && shown === choice.shown) ?? offered[0];
  return { offered, chosen, choose: (value: string) => setChoice({ value, shown }) };
}
