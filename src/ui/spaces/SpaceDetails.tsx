import { Alert, Anchor, Button, Group, List, Modal, Stack } from '@mantine/core';
import { useState } from 'react';
import type { ReadOptions } from '../../model/records.ts';
import type { Source, Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { openInput } from '../../state/spaces.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import classes from './spaces.module.css';

/** What the reader guessed, with a way to change it, and the steps that made the space. */
export function SpaceDetails({ space }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  const { source } = space.molecules;
  const { format, structureColumn, idColumn, warnings } = source.reading;
  const roles = [structureColumn && `structures from “${structureColumn}”`, idColumn && `ids from “${idColumn}”`];
  const summary = `Read as ${[format, ...roles].filter(Boolean).join(', ')}.`;
  return (
    <>
      <p className={`quiet ${classes.reading}`}>
        {summary}{' '}
        <Anchor
          component="button"
          inherit
          c={warnings.length > 0 ? 'var(--warning)' : undefined}
          onClick={() => setOpened(true)}
        >
          {warnings.length > 0 ? countOf(warnings.length, 'warning') : 'Details'}
        </Anchor>
      </p>
      <Modal opened={opened} onClose={() => setOpened(false)} title={space.name} size="lg">
        <Stack gap="sm">
          <span>{summary}</span>
          {warnings.map((warning) => (
            <Alert key={warning} color="orange" p="xs">
              {warning}
            </Alert>
          ))}
          {source.reading.columnNames.length > 0 && <Roles source={source} onDone={() => setOpened(false)} />}
          <h3 className="heading">How this space was made</h3>
          <List type="ordered" size="sm">
            {space.steps.map((step, index) => (
              <List.Item key={index}>{step.summary}</List.Item>
            ))}
          </List>
        </Stack>
      </Modal>
    </>
  );
}

function Roles({ source: { files, options, reading }, onDone }: { source: Source; onDone: () => void }) {
  const [changes, setChanges] = useState<ReadOptions>({});
  function reopen() {
    openInput(files, { ...options, ...changes });
    onDone();
  }
  const choice = (role: keyof ReadOptions, label: string) => (
    <ColumnSelect
      label={label}
      names={reading.columnNames}
      value={changes[role] ?? reading[role]}
      onChange={(name) => setChanges({ ...changes, [role]: name })}
    />
  );
  return (
    <Group align="end">
      {reading.structureColumn !== undefined && choice('structureColumn', 'Structure column')}
      {choice('idColumn', 'Id column')}
      <Button disabled={Object.keys(changes).length === 0} onClick={reopen}>
        Open again
      </Button>
    </Group>
  );
}
