import { Checkbox, Group } from '@mantine/core';
import { memo } from 'react';
import { channelFor, type Channel, type Sheet } from '../../model/sheet.ts';
import { columnNames, columnOf, type Space } from '../../model/space.ts';
import { setChannel } from '../../state/view.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { ProjectionMenu } from './ProjectionMenu.tsx';

export const MapSettings = memo(function MapSettings({ space, color, size }: Pick<Sheet, 'space' | 'color' | 'size'>) {
  return (
    <>
      <ProjectionMenu space={space} />
      <ChannelControl space={space} which="color" channel={color} />
      <ChannelControl space={space} which="size" channel={size} />
    </>
  );
});

function ChannelControl({ space, which, channel }: { space: Space; which: 'color' | 'size'; channel?: Channel }) {
  const label = which === 'color' ? 'Colour' : 'Size';
  const labelWidth = 18 + 6 * label.length;
  return (
    <Group gap={6} wrap="nowrap">
      <ColumnSelect
        key={space.id}
        aria-label={`${label} by`}
        placeholder="none"
        w={labelWidth + 132}
        leftSection={<span className="quiet">{label}</span>}
        leftSectionWidth={labelWidth}
        leftSectionPointerEvents="none"
        clearable
        clearSectionMode="clear"
        clearButtonProps={{ 'aria-label': `No ${label.toLowerCase()}` }}
        names={columnNames(space)}
        value={channel?.column}
        onChange={(name) => setChannel(which, name === undefined ? undefined : channelFor(space, name))}
      />
      {channel && columnOf(space, channel.column).kind === 'number' && (
        <Checkbox
          label="Log"
          aria-label={`${label} on a log scale`}
          styles={{ label: { paddingLeft: 4 } }}
          checked={channel.log}
          onChange={() => setChannel(which, { ...channel, log: !channel.log })}
        />
      )}
    </Group>
  );
}
