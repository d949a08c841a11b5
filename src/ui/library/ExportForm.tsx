import { Button, Group, Radio, Stack } from '@mantine/core';
import { useState } from 'react';
import type { LibraryName } from '../../model/library/library.ts';
import { closeLibraryDialog } from '../../state/libraries.ts';
import { libraryAsZip, writeLibrary, type FolderLayout } from '../../state/library-tools.ts';
import { showError } from '../../state/notices.ts';
import { download } from './download.ts';
import { canPickFolder, pickFolder } from './folders.ts';

export function ExportForm({ name }: { name: LibraryName }) {
  const [layout, setLayout] = useState<FolderLayout>('hive');
  function zip() {
    closeLibraryDialog();
    download(name, layout === 'hive' ? 'hive.zip' : 'library.zip', libraryAsZip(name, layout));
  }
  function write(folder: FileSystemDirectoryHandle) {
    closeLibraryDialog();
    writeLibrary(name, layout, folder).catch(showError('Could not export'));
  }
  return (
    <Stack gap="sm">
      <Radio.Group aria-label="Layout" value={layout} onChange={(value) => setLayout(value as FolderLayout)}>
        <Stack gap="sm">
          <Radio
            size="xs"
            value="hive"
            label="A folder for each cluster"
            description="Hive partitions of Parquet, cluster_id=42/…, which DuckDB and Spark read."
          />
          <Radio
            size="xs"
            value="copy"
            label="The library’s own folder"
            description="To keep, to open on another computer, or to put on a static host."
          />
        </Stack>
      </Radio.Group>
      <Group justify="end" gap={8}>
        <Button variant={canPickFolder() ? 'default' : 'filled'} onClick={zip}>
          Download a zip
        </Button>
        {canPickFolder() && <Button onClick={() => pickFolder('readwrite', write)}>Write to a folder…</Button>}
      </Group>
    </Stack>
  );
}
