import { Anchor, Modal } from '@mantine/core';
import { useState } from 'react';
import { formatCount } from '../../model/wording.ts';
import { useStore, visibleSheet } from '../../state/store.ts';
import { Rejected } from '../import/Rejected.tsx';

/** How many records were loaded and rejected. The second count opens their list. */
export function LoadReport() {
  const space = useStore((state) => visibleSheet(state)?.space);
  const [opened, setOpened] = useState(false);
  if (!space) return null;
  const { read, loaded, rejected } = space.report;
  return (
    <span role="status">
      {formatCount(loaded)} loaded
      {rejected.length > 0 && (
        <>
          {' · '}
          <Anchor component="button" inherit c="var(--warning)" onClick={() => setOpened(true)}>
            {formatCount(rejected.length)} rejected (show)
          </Anchor>
        </>
      )}
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        size={940}
        title={`${formatCount(rejected.length)} of ${formatCount(read)} records in ${space.name} could not be loaded`}
      >
        <Records />
      </Modal>
    </span>
  );
}

function Records() {
  const sheet = useStore(visibleSheet);
  return sheet && <Rejected sheet={sheet} />;
}
