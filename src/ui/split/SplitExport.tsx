import { Menu } from '@mantine/core';
import { useMemo } from 'react';
import { rowsIn } from '../../methods/auditing/nearest.ts';
import { allRows } from '../../model/arrays.ts';
import type { Sheet } from '../../model/sheet.ts';
import { LEFT_OUT } from '../../model/split.ts';
import { splitColumns, type AuditRequest } from '../../state/splits.ts';
import { saveScope, type Scope } from '../export/save-rows.ts';
import { ScopeExport } from '../tools/ScopeExport.tsx';

interface Props extends Pick<AuditRequest, 'partition' | 'roles'> {
  readonly sheet: Sheet;
  readonly column: string;
}

export function SplitExport({ sheet, column, partition, roles }: Props) {
  const { space } = sheet;
  const [rows, leftOut] = useMemo(() => [allRows(space.size), rowsIn(partition, [LEFT_OUT])], [space, partition]);
  const rival = useMemo(() => splitColumns(space).find((name) => name !== column), [space, column]);
  const [caption, scope]: [string, Scope] =
    roles === 'folds'
      ? ['A zip with training and test files for each fold', { suffix: 'folds', rows, folds: column }]
      : ['A zip with a file for each part', { suffix: 'parts', rows, splitBy: column }];
  return (
    <>
      <ScopeExport sheet={sheet} scope={scope} label={`Export the ${scope.suffix}`} caption={caption}>
        <Menu.Divider />
        <Menu.Item onClick={() => saveScope(sheet, { suffix: 'split', rows }, 'csv')}>
          One CSV with the column
        </Menu.Item>
        {leftOut.length > 0 && (
          <Menu.Item onClick={() => saveScope(sheet, { suffix: 'left-out', rows: leftOut }, 'csv')}>
            Only those left out, as CSV
          </Menu.Item>
        )}
      </ScopeExport>
      {rival !== undefined && (
        <span className="quiet">
          In an export, these parts are the column “{column}”. The column “{rival}” is another split.
        </span>
      )}
    </>
  );
}
