import { ArrowRight } from 'lucide-react';
import { useMemo } from 'react';
import { cellText } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import type { Path } from '../../model/maps/paths.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { stepLabel } from '../map/step-label.ts';
import { RowStructure } from '../shared/Structure.tsx';
import { useKeyed } from '../shared/use-keyed.ts';
import { Caption } from './Caption.tsx';
import classes from './tray.module.css';
import { useList } from './use-list.ts';
import { useStrip } from './use-window.ts';

/** Pixels. */
const PICTURE = { width: 132, height: 98 };
const WIDE_PICTURE = { ...PICTURE, width: 344 };
const [CELL_MARGIN, STEP] = [6, 52];

/** The molecules along a path from left to right, with how alike each is to the next. */
export function PathRow({ sheet, path }: { sheet: Sheet; path: Path }) {
  const { space } = sheet;
  const { distances } = path;
  // Selecting the whole path finds it anew, which must not scroll the row back.
  const rows = useKeyed(
    path.rows,
    useMemo(() => path.rows.join(), [path]),
  );
  const picture = can(space, 'react') ? WIDE_PICTURE : PICTURE;
  const width = picture.width + CELL_MARGIN;
  const view = useStrip(width + STEP, rows.length);
  const { listProps, itemProps } = useList(sheet, rows, { ...view, perLine: 1, runsAcross: true });
  const colored = sheet.color && columnOf(space, sheet.color.column);

  const cells = view.lines.map(({ line: place, start }) => {
    const [row, id] = [rows[place], cellText(space.ids, rows[place])];
    const step = place < distances.length && stepLabel(space, distances[place]);
    return (
      <div
        key={row}
        role="option"
        aria-label={step ? `${id}, ${step.type} ${step.value} to the next` : id}
        aria-posinset={place + 1}
        aria-setsize={rows.length}
        className={`${classes.cell} ${classes.stop}`}
        style={{ left: start, width }}
        {...itemProps(place)}
      >
        <RowStructure molecules={space.molecules} row={row} {...picture} />
        <Caption space={space} row={row} column={colored} />
        {step && (
          <span className={classes.step} style={{ width: STEP }}>
            <b>{step.value}</b>
            <ArrowRight />
            <span className="quiet">{step.type}</span>
          </span>
        )}
      </div>
    );
  });
  return (
    <div
      className={classes.scroller}
      role="listbox"
      aria-label="Path"
      aria-orientation="horizontal"
      {...view.scroller}
      {...listProps}
    >
      <div style={{ width: view.scrollLength, height: '100%' }}>
        <div className={classes.view} style={{ width: view.width, height: '100%' }}>
          {cells}
        </div>
      </div>
    </div>
  );
}
