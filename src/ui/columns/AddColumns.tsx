import { Button } from '@mantine/core';
import { Calculator } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { Space } from '../../model/space.ts';

const ColumnsDialog = lazy(async () => ({ default: (await import('./ColumnsDialog.tsx')).ColumnsDialog }));

export function AddColumns({ space }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button variant="default" mt={8} leftSection={<Calculator />} onClick={() => setOpened(true)}>
        Add columns
      </Button>
      <Suspense>{opened && <ColumnsDialog space={space} onClose={() => setOpened(false)} />}</Suspense>
    </>
  );
}
