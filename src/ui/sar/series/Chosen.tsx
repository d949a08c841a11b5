import { Button, Group } from '@mantine/core';
import { cellText } from '../../../model/column.ts';
import { formatCount } from '../../../model/wording.ts';
import { rowsOf } from '../../../state/selection.ts';
import { RowStructure } from '../../shared/Structure.tsx';
import type { ResultProps } from '../section.ts';
import classes from './series.module.css';
import { activityLabel } from './wording.ts';

const MOST_SHOWN = 20;

/** The selection, which a dialog hides. */
export function Chosen({ sheet, activity, onShow }: ResultProps & { onShow: () => void }) {
  const { space } = sheet;
  const { selected } = rowsOf(sheet);
  if (selected.length === 0)
    return <span className="quiet">Click a cell or a substituent to select its molecules. Shift adds.</span>;
  return (
    <>
      <Group justify="space-between">
        <b role="status">{formatCount(selected.length)} selected</b>
        <Button variant="default" onClick={onShow}>
          Show on the map
        </Button>
      </Group>
      <div className={classes.list} tabIndex={0} role="group" aria-label="Selected molecules">
        {Array.from(selected.subarray(0, MOST_SHOWN), (row) => (
          <div key={row} className={classes.molecule}>
            <RowStructure molecules={space.molecules} row={row} width={216} height={110} />
            <span className={classes.caption}>
              <span className="clipped quiet">{cellText(space.ids, row)}</span>
              {activity && <b>{activityLabel(activity.column, row)}</b>}
            </span>
          </div>
        ))}
        {selected.length > MOST_SHOWN && <p className="quiet">The rest are in the list below the map.</p>}
      </div>
    </>
  );
}
