import { Popover, Stack, Switch } from '@mantine/core';
import { Layers } from 'lucide-react';
import { useState } from 'react';
import { offeredFor, reworded } from '../../model/contents.ts';
import { LAYERS, showsLayer, type Layer, type LayerId } from '../../model/maps/layers.ts';
import { useStore, visibleSheet } from '../../state/store.ts';
import { setLayer } from '../../state/view.ts';
import { IconButton } from '../shared/IconButton.tsx';

export function LayersMenu() {
  const space = useStore((state) => visibleSheet(state)?.space);
  const layers = useStore((state) => visibleSheet(state)?.layers);
  const [opened, setOpened] = useState(false);
  const offered = space ? offeredFor<Layer & { id: LayerId }>(space, LAYERS) : [];
  if (!space || offered.length === 0) return null;
  return (
    <Popover opened={opened} onChange={setOpened} position="right-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <IconButton icon={Layers} label="Layers" onClick={() => setOpened(!opened)} />
      </Popover.Target>
      <Popover.Dropdown maw={300}>
        <Stack gap="sm">
          {offered.map(({ id, label, help }) => (
            <Switch
              key={id}
              size="xs"
              label={label}
              description={reworded(space, help)}
              checked={showsLayer({ layers }, id)}
              onChange={({ currentTarget }) => setLayer(id, currentTarget.checked)}
            />
          ))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
