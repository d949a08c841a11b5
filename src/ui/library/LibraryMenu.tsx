import { Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { LibraryName } from '../../model/library/library.ts';
import { clustersName, type Clusters } from '../../model/library/top-map.ts';
import { showLibraryDialog } from '../../state/libraries.ts';
import { clustersAsFile, modelAsFile, type ClustersFormat } from '../../state/library-tools.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { download } from './download.ts';

interface Props {
  readonly name: LibraryName;
  /** On a top map. */
  readonly chosen?: Clusters;
  /** Below one: the clusters that the space was opened from. */
  readonly opened: readonly number[];
}

export function LibraryMenu({ name, chosen, opened }: Props) {
  const ids = chosen?.ids ?? opened;
  const disabled = ids.length === 0;
  const save = (format: ClustersFormat) => () =>
    download(name, `${clustersName(ids).replace(/\W+/g, '-')}.${format}`, clustersAsFile(name, ids, format));
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <IconButton icon={Ellipsis} label="More of the library" />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{disabled ? 'Select clusters to' : `All of ${clustersName(ids)}`}</Menu.Label>
        {chosen && (
          <Menu.Item disabled={disabled} onClick={() => showLibraryDialog({ kind: 'sample', name, clusters: chosen })}>
            Open a sample…
          </Menu.Item>
        )}
        <Menu.Item disabled={disabled} onClick={save('csv')}>
          Export as CSV
        </Menu.Item>
        <Menu.Item disabled={disabled} onClick={save('parquet')}>
          Export as Parquet
        </Menu.Item>
        <Menu.Divider />
        <Menu.Label>The library</Menu.Label>
        <Menu.Item onClick={() => showLibraryDialog({ kind: 'statistics', name })}>Statistics</Menu.Item>
        <Menu.Item onClick={() => showLibraryDialog({ kind: 'rejected', name })}>Rejected records</Menu.Item>
        <Menu.Item onClick={() => showLibraryDialog({ kind: 'export', name })}>Export all…</Menu.Item>
        <Menu.Item onClick={() => download(name, 'model.bin', modelAsFile(name))}>Save the model</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
