import { Button } from '@mantine/core';
import { TriangleAlert, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { isActive } from '../../model/filter.ts';
import { pooledIn, unsaidIn, type Caveat } from '../../model/potency.ts';
import type { Sheet } from '../../model/sheet.ts';
import { applyColumn } from '../../state/columns.ts';
import { showInstead } from '../../state/potency.ts';
import { rowsOf } from '../../state/selection.ts';
import { filterUse } from '../../state/view.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from './map.module.css';

function useColumnsShown({ axes, color, size, filters }: Sheet): string[] {
  const names = [color, size, axes?.x, axes?.y, ...filters.filter(isActive)].flatMap((each) => each?.column ?? []);
  return useKeyed(names, JSON.stringify(names));
}

/** Says where a colour, an axis or a filter misleads on a ChEMBL download, and mends that in one click. */
export function PotencyNote({ sheet }: { sheet: Sheet }) {
  const { space, filters } = sheet;
  const { passing } = rowsOf(sheet);
  const names = useColumnsShown(sheet);
  const [dismissed, setDismissed] = useState<readonly string[]>([]);
  const unsaid = useMemo(() => names.flatMap((name) => unsaidIn(space, name) ?? []), [space, names]);
  const pooled = useMemo(() => names.flatMap((name) => pooledIn(space, name, passing) ?? []), [space, names, passing]);
  const keyOf = ({ kind, column }: Caveat) => `${space.id} ${kind} ${column}`;
  const caveat = [...unsaid, ...pooled].find((each) => !dismissed.includes(keyOf(each)));
  if (!caveat) return null;

  const { column, text, conversion, filterBy } = caveat;
  const hasFilter = filters.some((filter) => filter.column === filterBy);
  return (
    <div className={`toolbar ${classes.note}`} role="group" aria-label="Note on the potency">
      <TriangleAlert />
      <span className="spacer" role="status">
        {text} {hasFilter && `Choose one in the filter on ${filterBy}.`}
      </span>
      {conversion && (
        <Button
          size="compact-xs"
          title={`The negative logarithm of “${conversion.column}” where that is in ${conversion.unit}. It keeps limits: >10,000 nM is <5.`}
          onClick={() => showInstead(column, conversion)}
        >
          Use {conversion.name} instead
        </Button>
      )}
      {filterBy !== undefined && !hasFilter && (
        <Button size="compact-xs" onClick={() => void applyColumn(space, { column: filterBy }, filterUse)}>
          Filter by {filterBy}
        </Button>
      )}
      <IconButton
        icon={X}
        size="sm"
        label="Hide this note"
        onClick={() => setDismissed([...dismissed, keyOf(caveat)])}
      />
    </div>
  );
}
