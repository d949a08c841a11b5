import { Button, Group, Stack, Table } from '@mantine/core';
import { Download } from 'lucide-react';
import { useCallback } from 'react';
import { messageOf } from '../../model/errors.ts';
import type { LibraryName } from '../../model/library/library.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { findRejected, rejectedAsFile } from '../../state/library-tools.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { Fault } from '../tools/Fault.tsx';
import { download } from './download.ts';
import classes from './library.module.css';

const MOST_SHOWN = 100;

export function RejectedRecords({ name }: { name: LibraryName }) {
  const { value, error } = useAnswer(
    useCallback((signal: AbortSignal) => findRejected(name, MOST_SHOWN, signal), [name]),
  );
  if (!value) return <Fault>{error === undefined ? undefined : messageOf(error)}</Fault>;
  const { count, first } = value;
  if (count === 0) return <span>This library lists no rejected record.</span>;
  return (
    <Stack gap="sm">
      <div className={classes.rejected} tabIndex={0} role="group" aria-label="Rejected records">
        <Table fz="xs" layout="fixed" stickyHeader>
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={100}>Record</Table.Th>
              <Table.Th w={140}>File</Table.Th>
              <Table.Th>Reason</Table.Th>
              <Table.Th>Text</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {first.map(({ record, file, reason, text }, i) => (
              <Table.Tr key={i}>
                <Table.Td>{formatCount(record)}</Table.Td>
                <Table.Td>{file}</Table.Td>
                <Table.Td>{reason}</Table.Td>
                <Table.Td className="clipped" ff="monospace" title={text}>
                  {text}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      <Group justify="space-between">
        <span>
          {countOf(count, 'record')} rejected, numbered through all the files.
          {count > first.length && ` These are the first ${first.length}.`}
        </span>
        <Button
          variant="default"
          leftSection={<Download />}
          onClick={() => download(name, 'rejected.csv', rejectedAsFile(name))}
        >
          Export all as CSV
        </Button>
      </Group>
    </Stack>
  );
}
