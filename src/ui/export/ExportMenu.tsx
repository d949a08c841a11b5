import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { can, offeredFor } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { exportFormats } from '../../state/export.ts';
import { pictureOf } from '../../state/picture.ts';
import { chosenRows } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import { useTrailingSheet } from '../../state/trailing.ts';
import type { Subject } from './ExportDialog.tsx';
import { saveRows, scopeCaption } from './save-rows.ts';

export const ExportDialog = lazy(async () => ({ default: (await import('./ExportDialog.tsx')).ExportDialog }));

export function ExportMenu() {
  const sheet = useTrailingSheet();
  // The dialog keeps to the sheet that it was opened on, whatever finishes behind it.
  const [dialog, setDialog] = useState<{ subject: Subject; sheet: Sheet }>();
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button leftSection={<Download />} disabled={!sheet || chosenRows(sheet).length === 0}>
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {sheet && <Items sheet={sheet} onOpen={(subject) => setDialog({ subject, sheet })} />}
        </Menu.Dropdown>
      </Menu>
      <Suspense>{dialog && <ExportDialog {...dialog} onClose={() => setDialog(undefined)} />}</Suspense>
    </>
  );
}

function Items({ sheet, onOpen }: { sheet: Sheet; onOpen: (subject: Subject) => void }) {
  const hasMap = useStore((state) => pictureOf(state) !== undefined);
  return (
    <>
      <Menu.Label>{scopeCaption(sheet)}</Menu.Label>
      {offeredFor(sheet.space, exportFormats).map(({ id, label }) => (
        <Menu.Item key={id} onClick={() => saveRows(sheet, id)}>
          {label}
        </Menu.Item>
      ))}
      <Menu.Item onClick={() => onOpen('molecules')}>More options…</Menu.Item>
      <Menu.Divider />
      <Menu.Label>Figures</Menu.Label>
      <Menu.Item disabled={!hasMap} onClick={() => onOpen('map')}>
        Map…
      </Menu.Item>
      {can(sheet.space, 'draw') && <Menu.Item onClick={() => onOpen('grid')}>Grid of structures…</Menu.Item>}
      <Menu.Divider />
      <Menu.Item disabled={!hasMap} onClick={() => onOpen('html')}>
        Interactive HTML file…
      </Menu.Item>
    </>
  );
}
