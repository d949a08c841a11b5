import { Modal, Tabs } from '@mantine/core';
import type { Space } from '../../model/space.ts';
import classes from './columns.module.css';
import { ConversionForm } from './ConversionForm.tsx';
import { DescriptorForm } from './DescriptorForm.tsx';

export function ColumnsDialog({ space, onClose }: { space: Space; onClose: () => void }) {
  return (
    <Modal opened onClose={onClose} title={`Add columns to ${space.name}`} size={920}>
      <Tabs defaultValue="descriptors" classNames={{ panel: classes.panel, tab: classes.tab }}>
        <Tabs.List>
          <Tabs.Tab value="descriptors">Descriptors</Tabs.Tab>
          <Tabs.Tab value="conversion">Change of unit</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="descriptors">
          <DescriptorForm space={space} onDone={onClose} />
        </Tabs.Panel>
        <Tabs.Panel value="conversion">
          <ConversionForm space={space} onDone={onClose} />
        </Tabs.Panel>
      </Tabs>
    </Modal>
  );
}
