import { Button, Group } from '@mantine/core';
import { Calculator, Trash2 } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { Space } from '../../model/space.ts';
import { IconButton } from '../shared/IconButton.tsx';

const ColumnsDialog = lazy(async () => ({ default: (await import('./ColumnsDialog.tsx')).ColumnsDialog }));

export function AddColumns({ space }: { space: Space }) {
  const [purpose, open] = useState<'add' | 'remove'>();
  return (
    <Group gap={6} mt={8} wrap="nowrap">
      <Button variant="default" flex={1} leftSection={<Calculator />} onClick={() => open('add')}>
        Add columns
      </Button>
      <IconButton icon={Trash2} size={30} variant="default" label="Remove columns" onClick={() => open('remove')} />
      <Suspense>{purpose && <ColumnsDialog {...{ space, purpose }} onClose={() => open(undefined)} />}</Suspense>
    </Group>
  );
}
