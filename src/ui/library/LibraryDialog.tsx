import { Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { clustersName } from '../../model/library/top-map.ts';
import { closeLibraryDialog } from '../../state/libraries.ts';
import type { LibraryDialog as Dialog } from '../../state/store.ts';
import { ExportForm } from './ExportForm.tsx';
import { FolderQuestion } from './FolderQuestion.tsx';
import { LibraryList } from './LibraryList.tsx';
import { RejectedRecords } from './RejectedRecords.tsx';
import { SampleForm } from './SampleForm.tsx';
import { Statistics } from './Statistics.tsx';
import { StreamForm } from './StreamForm.tsx';

/** `size` is in pixels. */
function contentOf(dialog: Dialog): { title: string; size: number; children: ReactNode } {
  switch (dialog.kind) {
    case 'list':
      return { title: 'Libraries', size: 840, children: <LibraryList /> };
    case 'stream':
      return { title: 'Stream into a library', size: 840, children: <StreamForm {...dialog} /> };
    case 'folder':
      return { title: 'These files are a clustered library', size: 480, children: <FolderQuestion {...dialog} /> };
    case 'sample':
      return {
        title: `A sample of ${clustersName(dialog.clusters.ids)}`,
        size: 440,
        children: <SampleForm {...dialog} />,
      };
    case 'statistics':
      return { title: `Statistics of ${dialog.name.libraryName}`, size: 840, children: <Statistics {...dialog} /> };
    case 'rejected':
      return {
        title: `Records rejected from ${dialog.name.libraryName}`,
        size: 800,
        children: <RejectedRecords {...dialog} />,
      };
    case 'export':
      return { title: `Export all of ${dialog.name.libraryName}`, size: 520, children: <ExportForm {...dialog} /> };
  }
}

export function LibraryDialog({ dialog }: { dialog: Dialog }) {
  return (
    <Modal
      opened
      onClose={closeLibraryDialog}
      styles={{ title: { overflowWrap: 'anywhere' } }}
      {...contentOf(dialog)}
    />
  );
}
