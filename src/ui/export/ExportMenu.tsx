import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import { countOf } from '../../model/wording.ts';
import { exportFile, exportFormats } from '../../state/export.ts';
import { showError } from '../../state/notices.ts';
import { chosenRows, rowsOf } from '../../state/selection.ts';
import { useStore, visibleSheet, type Sheet } from '../../state/store.ts';
import { saveFile } from '../shared/save-file.ts';

export function ExportMenu() {
  const sheet = useStore(visibleSheet);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button leftSection={<Download />} disabled={!sheet || chosenRows(sheet).length === 0}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>{sheet && <Formats sheet={sheet} />}</Menu.Dropdown>
    </Menu>
  );
}

function Formats({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const rows = chosenRows(sheet);
  const scope = rowsOf(sheet).selected.length > 0 ? 'selected' : rows.length < space.size ? 'filtered' : 'all';
  const caption = {
    selected: countOf(rows.length, 'selected molecule'),
    filtered: `${countOf(rows.length, 'molecule')} passing the filters`,
    all: `The whole space: ${countOf(rows.length, 'molecule')}`,
  }[scope];
  const stem = space.name.replace(/(\.[a-z]{2,4})+$/i, '');

  function save(format: string) {
    exportFile(space, rows, format).then(
      (blob) => saveFile(blob, `${stem}-${scope}.${format}`),
      showError('Could not export'),
    );
  }
  return (
    <>
      <Menu.Label>{caption}</Menu.Label>
      {exportFormats.map(({ id, label }) => (
        <Menu.Item key={id} onClick={() => save(id)}>
          {label}
        </Menu.Item>
      ))}
    </>
  );
}
