import { Checkbox } from '@mantine/core';
import type { Channel } from '../../model/sheet.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { channelUse, setChannel, type ChannelId } from '../../state/view.ts';
import { ColumnChooser } from '../columns/ColumnChooser.tsx';
import classes from './map.module.css';

const WORDING = {
  color: { caption: 'Colour', name: 'Colour by', optional: true },
  size: { caption: 'Size', name: 'Size by', optional: true },
  x: { caption: 'X', name: 'X axis', optional: false },
  y: { caption: 'Y', name: 'Y axis', optional: false },
};

/** Chooses the column, and its scale, for the colour, the size or an axis. */
export function ChannelControl({ space, which, channel }: { space: Space; which: ChannelId; channel?: Channel }) {
  const { caption, name, optional } = WORDING[which];
  const captionWidth = 18 + 6 * caption.length;
  return (
    <div className={classes.channel}>
      <ColumnChooser
        key={space.id}
        aria-label={name}
        placeholder="none"
        flex={1}
        leftSection={<span className="quiet">{caption}</span>}
        leftSectionWidth={captionWidth}
        leftSectionPointerEvents="none"
        clearable={optional}
        clearSectionMode={optional ? 'clear' : undefined}
        clearButtonProps={{ 'aria-label': `No ${caption.toLowerCase()}` }}
        space={space}
        use={channelUse(which)}
        value={channel?.column}
        onClear={optional ? () => setChannel(which, undefined) : undefined}
      />
      {channel && columnOf(space, channel.column).kind === 'number' && (
        <Checkbox
          label="Log"
          aria-label={`${caption} on a log scale`}
          styles={{ label: { paddingLeft: 4 } }}
          checked={channel.log}
          onChange={() => setChannel(which, { ...channel, log: !channel.log })}
        />
      )}
    </div>
  );
}
