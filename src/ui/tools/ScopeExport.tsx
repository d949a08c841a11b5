import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { offeredFor } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { exportFormats } from '../../state/export.ts';
import { saveScope, type Scope } from '../export/save-rows.ts';

interface Props {
  readonly sheet: Sheet;
  readonly scope: Scope;
  /** On the button. */
  readonly label: string;
  /** Over the formats. */
  readonly caption: string;
  /** Further items of the menu. */
  readonly children?: ReactNode;
}

/** Exports a tool's result, whatever is selected or filtered. */
export function ScopeExport({ sheet, scope, label, caption, children }: Props) {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={<Download />}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{caption}</Menu.Label>
        {offeredFor(sheet.space, exportFormats)
          .filter(({ holdsOne }) => !holdsOne)
          .map((format) => (
            <Menu.Item key={format.id} onClick={() => saveScope(sheet, scope, format.id)}>
              {format.label}
            </Menu.Item>
          ))}
        {children}
      </Menu.Dropdown>
    </Menu>
  );
}
