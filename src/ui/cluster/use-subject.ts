import { useMemo, useState } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { subsetOf } from '../../model/space.ts';
import { rowsOf } from '../../state/selection.ts';

type Scope = 'passing' | 'all';

/** The molecules that the form would cluster: those that pass the searches and filters, unless the user asks for all. */
export function useSubject(sheet: Sheet) {
  const { space, searches } = sheet;
  const { shown } = rowsOf(sheet);
  const [chosen, setScope] = useState<Scope>('passing');
  const scope: Scope = shown.length < space.size ? chosen : 'all';
  const subject = useMemo(() => (scope === 'all' ? space : subsetOf(space, shown, space.name)), [scope, space, shown]);
  const isSettled = scope === 'all' || !searches?.some(({ state }) => state === 'running');
  return { subject, scope, setScope, passing: shown.length, isSettled };
}
