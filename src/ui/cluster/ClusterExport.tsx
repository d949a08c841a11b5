import { Anchor, Menu } from '@mantine/core';
import { Fragment } from 'react';
import { offeredFor } from '../../model/contents.ts';
import { membersOf } from '../../model/groups.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { ClusterTable } from '../../state/clusters.ts';
import { exportFormats } from '../../state/export.ts';
import { saveScope, type Scope } from '../export/save-rows.ts';

export function ClusterExport({ sheet, table, current }: { sheet: Sheet; table: ClusterTable; current?: number }) {
  const { groups, centers, names } = table;
  const formats = offeredFor(sheet.space, exportFormats)
    .map(({ id }) => id)
    .filter((id) => ['csv', 'sdf', 'rdf'].includes(id));
  const scopes: (Scope & { label: string })[] = [
    { label: 'Representatives', suffix: 'representatives', rows: centers },
    { label: 'All clusters, in one file', suffix: 'clusters', rows: groups.rows },
    { label: 'A file for each cluster', suffix: 'clusters', rows: groups.rows, splitBy: names.name },
  ];
  if (current !== undefined)
    scopes.unshift({
      label: `Cluster ${current + 1}`,
      suffix: `cluster-${current + 1}`,
      rows: membersOf(groups, current),
    });

  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Anchor component="button" inherit>
          Export…
        </Anchor>
      </Menu.Target>
      <Menu.Dropdown>
        {scopes.map((scope, i) => (
          <Fragment key={scope.label}>
            {i > 0 && <Menu.Divider />}
            {formats.map((format) => (
              <Menu.Item key={format} onClick={() => saveScope(sheet, scope, format)}>
                {scope.label}: {format.toUpperCase()}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
