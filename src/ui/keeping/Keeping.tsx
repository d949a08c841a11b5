import { Alert, Anchor, Button, CopyButton, Group, Popover, Stack, TextInput } from '@mantine/core';
import { Link, Save } from 'lucide-react';
import { Suspense, useCallback, useState } from 'react';
import { contentsOf } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import type { Sheet } from '../../model/sheet.ts';
import { linkOf } from '../../state/address.ts';
import { showError } from '../../state/notices.ts';
import { listedSpaces, useStore, visibleSheet } from '../../state/store.ts';
import { WORKSPACE_EXTENSION, workspaceAsFile } from '../../state/stored.ts';
import { ExportDialog } from '../export/ExportMenu.tsx';
import { saveFile } from '../shared/save-file.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useShortcuts } from '../shared/use-shortcuts.ts';

/** Named after the first space, from which the others mostly come. */
function saveWorkspace() {
  const name = listedSpaces()
    .at(0)
    ?.name.replace(/(\.[a-z]{2,8})+$/i, '');
  if (name === undefined) return;
  workspaceAsFile().then(
    (blob) => saveFile(blob, name + WORKSPACE_EXTENSION),
    showError('Could not save the workspace'),
  );
}

/** The header's buttons for keeping the work in a file, and for sharing it in a link. */
export function Keeping() {
  const disabled = useStore((state) => !visibleSheet(state));
  const [isSharing, setSharing] = useState(false);
  const [exported, setExported] = useState<Sheet>();
  function exportHtml(sheet: Sheet) {
    setSharing(false);
    setExported(sheet);
  }
  useShortcuts({ 'mod+S': saveWorkspace });
  return (
    <>
      <Button
        variant="default"
        leftSection={<Save />}
        disabled={disabled}
        title="All spaces, maps and views in one workspace file"
        onClick={saveWorkspace}
      >
        Save
      </Button>
      <Popover
        position="bottom-end"
        width={400}
        trapFocus
        returnFocus={!exported}
        opened={isSharing}
        onChange={setSharing}
      >
        <Popover.Target>
          <Button variant="default" leftSection={<Link />} disabled={disabled} onClick={() => setSharing(!isSharing)}>
            Share
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          <Share onHtml={exportHtml} />
        </Popover.Dropdown>
      </Popover>
      <Suspense>
        {exported && <ExportDialog subject="html" sheet={exported} onClose={() => setExported(undefined)} />}
      </Suspense>
    </>
  );
}

function Share({ onHtml }: { onHtml: (sheet: Sheet) => void }) {
  const sheet = useStore(visibleSheet);
  if (!sheet) return null;
  return (
    <Stack gap={10}>
      <ShareLink sheet={sheet} />
      <span>
        For a larger set, or someone without Molscape:{' '}
        <Anchor component="button" inherit onClick={() => onHtml(sheet)}>
          one HTML file
        </Anchor>
        .
      </span>
    </Stack>
  );
}

function ShareLink({ sheet }: { sheet: Sheet }) {
  const { value, error } = useAnswer(useCallback(() => linkOf(sheet), [sheet]));
  if (error !== undefined) return <Alert color="orange">{messageOf(error)}</Alert>;
  if (!value) return null;
  return (
    <Stack gap={8}>
      <span>
        {value.hosted
          ? 'This link opens the hosted file with your map, colours, filters, searches and selection.'
          : `This link holds the ${contentsOf(sheet.space).many} and their values, your view of them, and the steps behind their columns, with any queries. Whoever has the link has the data. No server sees it when the link is opened.`}
        {!value.hosted &&
          sheet.space.molecules.source.molblocks.length > 0 &&
          ' Atom coordinates are left out: to share those, save a workspace.'}
      </span>
      <Group gap={8} wrap="nowrap">
        <TextInput
          aria-label="Link"
          flex={1}
          readOnly
          value={value.link.href}
          onFocus={(event) => event.currentTarget.select()}
        />
        <CopyButton value={value.link.href}>
          {({ copied, copy }) => <Button onClick={copy}>{copied ? 'Copied' : 'Copy'}</Button>}
        </CopyButton>
      </Group>
    </Stack>
  );
}
