import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { columnNames, columnOf } from '../../model/space.ts';
import type { Sheet } from '../../state/store.ts';
import { channelFor, setChannel } from '../../state/view.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { ProjectionMenu } from './ProjectionMenu.tsx';

export function MapToolbar({ sheet, folds }: { sheet?: Sheet; folds: ReactNode }) {
  return (
    <div className="toolbar">
      {sheet ? (
        <>
          <ProjectionMenu space={sheet.space} />
          <ChannelControl sheet={sheet} which="color" label="Colour" />
          <ChannelControl sheet={sheet} which="size" label="Size" />
        </>
      ) : (
        <span className="quiet">A first look, by PCA of the molecules read so far. The map follows.</span>
      )}
      <Group gap={0} ml="auto">
        {folds}
      </Group>
    </div>
  );
}

function ChannelControl({ sheet, which, label }: { sheet: Sheet; which: 'color' | 'size'; label: string }) {
  const { space, [which]: channel } = sheet;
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
