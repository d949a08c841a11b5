import { Anchor, Button, Tooltip } from '@mantine/core';
import { ArrowLeftRight } from 'lucide-react';
import { memo } from 'react';
import { allRows } from '../../model/arrays.ts';
import { countIn } from '../../model/contents.ts';
import { plotOf } from '../../model/maps/plot.ts';
import type { Axes } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { formatCount } from '../../model/wording.ts';
import { select } from '../../state/selection.ts';
import { setAxes } from '../../state/view.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { ChannelControl } from './ChannelControl.tsx';

export const AxesBar = memo(function AxesBar({ space, axes }: { space: Space; axes: Axes }) {
  const { x } = plotOf(space, axes);
  const { missing } = extentOf(x);
  const why = axes.x.log || axes.y.log ? 'A missing value, or zero or less on a log scale' : 'A missing value';
  function selectMissing() {
    const rows = allRows(x.length).filter((row) => Number.isNaN(x[row]));
    select(rows, 'replace', 'selected');
  }
  return (
    <div className="toolbar" role="group" aria-label="Axes">
      <ChannelControl space={space} which="x" channel={axes.x} />
      <IconButton icon={ArrowLeftRight} label="Swap the axes" onClick={() => setAxes({ x: axes.y, y: axes.x })} />
      <ChannelControl space={space} which="y" channel={axes.y} />
      {missing > 0 && (
        <Tooltip label={`${why} keeps ${countIn(space, missing)} off the plot. Click to select them.`}>
          <Anchor component="button" size="xs" c="var(--warning)" onClick={selectMissing}>
            {formatCount(missing)} not shown
          </Anchor>
        </Tooltip>
      )}
      <Button variant="default" ml="auto" px={10} onClick={() => setAxes(undefined)}>
        Back to the map
      </Button>
    </div>
  );
});
