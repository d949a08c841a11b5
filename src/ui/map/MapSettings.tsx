import { Button, Tooltip } from '@mantine/core';
import { ChartScatter } from 'lucide-react';
import { memo } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { setAxes, showAxes } from '../../state/view.ts';
import { ChannelControl } from './ChannelControl.tsx';
import { ProjectionMenu } from './ProjectionMenu.tsx';

type Props = Pick<Sheet, 'space' | 'axes' | 'color' | 'size'>;

export const MapSettings = memo(function MapSettings({ space, axes, color, size }: Props) {
  return (
    <>
      <ProjectionMenu space={space} />
      <Tooltip label="Plot any two columns against each other">
        <Button
          variant={axes ? 'light' : 'default'}
          px={8}
          leftSection={<ChartScatter />}
          aria-pressed={axes !== undefined}
          disabled={space.size === 0}
          onClick={() => (axes ? setAxes(undefined) : showAxes(space))}
        >
          Axes
        </Button>
      </Tooltip>
      <ChannelControl space={space} which="color" channel={color} />
      <ChannelControl space={space} which="size" channel={size} />
    </>
  );
});
