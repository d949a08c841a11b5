import { Anchor, Modal, Pagination, Table } from '@mantine/core';
import { useState } from 'react';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import classes from './status.module.css';

const PAGE = 50;
/** Characters. */
const MOST_SHOWN = 20_000;

/** The count of rejected records, which opens their list. */
export function Rejected({ space: { name, report } }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  const [page, setPage] = useState(1);
  const { read, rejected } = report;
  return (
    <>
      {' · '}
      <Anchor component="button" inherit c="var(--warning)" onClick={() => setOpened(true)}>
        {formatCount(rejected.length)} rejected (show)
      </Anchor>
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        size={900}
        title={`${formatCount(rejected.length)} of ${formatCount(read)} records in ${name} could not be loaded`}
      >
        <Table fz="xs" layout="fixed">
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={80}>Record</Table.Th>
              <Table.Th w="38%">Reason</Table.Th>
              <Table.Th>Text</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rejected.slice((page - 1) * PAGE, page * PAGE).map(({ record, reason, text }) => (
              <Table.Tr key={record} className={classes.rejection}>
                <Table.Td>{formatCount(record)}</Table.Td>
                <Table.Td>{reason}</Table.Td>
                <Table.Td>
                  <pre>{text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text}</pre>
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        <Pagination
          mt="sm"
          size="sm"
          withControls={false}
          hideWithOnePage
          total={Math.ceil(rejected.length / PAGE)}
          value={page}
          onChange={setPage}
        />
      </Modal>
    </>
  );
}
