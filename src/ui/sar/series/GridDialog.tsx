import { Button, Modal, NativeSelect } from '@mantine/core';
import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { rampColors } from '../../../map/figure/legend-entries.ts';
import { DARK, LIGHT } from '../../../map/palette.ts';
import type { Scale } from '../../../map/scale.ts';
import { cornerOf, gridOf, matchedAmong, mostVariedFirst, type GridOrder } from '../../../methods/sar/r-group-grid.ts';
import type { RGroupColumns } from '../../../model/r-groups.ts';
import { countOf } from '../../../model/wording.ts';
import { rowsOf } from '../../../state/selection.ts';
import { Structure } from '../../shared/Structure.tsx';
import { useDark } from '../../shared/use-dark.ts';
import type { ResultProps } from '../section.ts';
import { Chosen } from './Chosen.tsx';
import { coloringOf } from './coloring.ts';
import { GridFigure } from './GridFigure.tsx';
import { GridTable } from './GridTable.tsx';
import classes from './series.module.css';
import { gridLines, saveCsv } from './tables.ts';
import { omissions } from './wording.ts';

const MOST_LINES = 60;
const MOST_COLUMNS = 30;
const ORDERS = [
  { value: 'count', label: 'Commonest first' },
  { value: 'activity', label: 'Best median first' },
];

interface Props extends ResultProps {
  readonly found: RGroupColumns;
  readonly core: string;
  readonly onClose: () => void;
}

export function GridDialog({ sheet, found, activity, core, onClose }: Props) {
  const { shown } = rowsOf(sheet);
  const rows = useMemo(() => matchedAmong(found, shown).matched, [found, shown]);
  const names = found.substituents.map(({ name }) => name);
  const [[down, across], setAxes] = useState(() => {
    const [first, second] = mostVariedFirst(found.substituents, rows).map(({ name }) => name);
    return [first, second ?? ''];
  });
  const [order, setOrder] = useState<GridOrder>('count');
  const grid = useMemo(() => {
    const named = (name: string) => found.substituents.find((column) => column.name === name);
    return gridOf([named(down) ?? found.substituents[0], named(across)], rows, order, activity);
  }, [found, down, across, rows, order, activity]);
  const corner = useMemo(() => cornerOf(grid, MOST_LINES, MOST_COLUMNS), [grid]);
  const coloring = useMemo(() => activity && coloringOf(activity, rows), [activity, rows]);
  const [isExporting, setExporting] = useState(false);
  const axes = [down, across].filter(Boolean);
  const capped = omissions(grid, corner, axes);
  if (isExporting) return <GridFigure {...{ sheet, grid, axes, core, coloring }} onClose={() => setExporting(false)} />;
  return (
    <Modal opened onClose={onClose} title={axes.join(' × ')} size={1240} centered={false} yOffset={16} xOffset={16}>
      <div className={classes.dialog}>
        <div className={classes.controls}>
          <NativeSelect
            label="Down"
            data={names}
            value={down}
            onChange={({ currentTarget: { value } }) => setAxes([value, value === across ? down : across])}
          />
          <NativeSelect
            label="Across"
            data={[...names.filter((name) => name !== down), { value: '', label: 'Nothing' }]}
            value={across}
            onChange={({ currentTarget: { value } }) => setAxes([down, value])}
          />
          <NativeSelect
            label="Order"
            data={activity ? ORDERS : ORDERS.slice(0, 1)}
            value={order}
            onChange={({ currentTarget: { value } }) => setOrder(value as GridOrder)}
          />
          <span className="spacer" />
          {coloring && <Ramp scale={coloring.scale} />}
          <Button
            variant="default"
            leftSection={<Download />}
            onClick={() => saveCsv(sheet.space, axes.join('-'), gridLines(sheet.space, grid, axes, activity))}
          >
            Export CSV
          </Button>
          <Button leftSection={<Download />} disabled={rows.length === 0} onClick={() => setExporting(true)}>
            Export figure
          </Button>
        </div>
        <div className={classes.panes} style={{ gridTemplateColumns: 'minmax(0, 1fr) 244px' }}>
          <GridTable sheet={sheet} grid={corner} axes={axes} coloring={coloring} />
          <div className={classes.side}>
            <Structure smiles={core} fragment="core" width={240} height={140} />
            <Chosen sheet={sheet} activity={activity} onShow={onClose} />
          </div>
        </div>
        <span className="quiet">
          {countOf(rows.length, 'molecule')} with the core{shown.length < sheet.space.size && ' that pass the filters'}
          {capped.length > 0 && <b> (showing {capped.join(' and ')}; the CSV has all)</b>}.{' '}
          {activity
            ? `A cell gives the median of its molecules${activity.log ? ', on the log scale,' : ''} and their count. They may differ elsewhere. * marks a median that leaves out limits (< or >) or missing values.`
            : 'A cell counts its molecules. Choose an activity to colour it.'}
        </span>
      </div>
    </Modal>
  );
}

function Ramp({ scale }: { scale: Scale }) {
  const theme = useDark() ? DARK : LIGHT;
  if (scale.kind !== 'continuous') return null;
  return (
    <div className={classes.legend} role="group" aria-label="Legend">
      <b className="clipped">
        {scale.title}
        {scale.log && ' (log)'}
      </b>
      <div style={{ backgroundImage: `linear-gradient(to right, ${rampColors(scale, theme).join()})` }}>
        {scale.ticks.map(({ position, label }) => (
          <span key={position} style={{ left: `${100 * position}%` }}>
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}
