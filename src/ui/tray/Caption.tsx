import { cellText, type Column } from '../../model/column.ts';
import type { Space } from '../../model/space.ts';
import { cellLabel } from '../../model/wording.ts';
import classes from './tray.module.css';

/** Under a structure: its id, and its value in one column. */
export function Caption({ space, row, column }: { space: Space; row: number; column?: Column }) {
  const id = cellText(space.ids, row);
  return (
    <div className={classes.caption}>
      <span className="clipped" title={id}>
        {id}
      </span>
      {column && (
        <b className="clipped" title={column.name}>
          {cellLabel(column, row, 4)}
        </b>
      )}
    </div>
  );
}
