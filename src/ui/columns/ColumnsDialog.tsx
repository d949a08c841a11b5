import { Modal, Tabs } from '@mantine/core';
import { can } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import classes from './columns.module.css';
import { ConversionForm } from './ConversionForm.tsx';
import { DescriptorForm } from './DescriptorForm.tsx';
import { ResultList } from './ResultList.tsx';

interface Props {
  readonly space: Space;
  readonly purpose: 'add' | 'remove';
  readonly onClose: () => void;
}

export function ColumnsDialog({ space, purpose, onClose }: Props) {
  const hasDescriptors = can(space, 'describe');
  return (
    <Modal opened onClose={onClose} title={`Columns of ${space.name}`} size={920}>
      <Tabs
        defaultValue={purpose === 'remove' ? 'results' : hasDescriptors ? 'descriptors' : 'conversion'}
        classNames={{ panel: classes.panel, tab: classes.tab }}
      >
        <Tabs.List>
          {hasDescriptors && <Tabs.Tab value="descriptors">Descriptors</Tabs.Tab>}
          <Tabs.Tab value="conversion">Change of unit</Tabs.Tab>
          <Tabs.Tab value="results">Remove</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="descriptors">
          {hasDescriptors && <DescriptorForm space={space} onDone={onClose} />}
        </Tabs.Panel>
        <Tabs.Panel value="conversion">
          <ConversionForm space={space} onDone={onClose} />
        </Tabs.Panel>
        <Tabs.Panel value="results">
          <ResultList space={space} />
        </Tabs.Panel>
      </Tabs>
    </Modal>
  );
}
