import { Anchor, Modal } from '@mantine/core';
import { useState } from 'react';
import { useStore } from '../../state/store.ts';
import { StoredWork } from './StoredWork.tsx';

const WORDS = {
  saved: 'Autosaved',
  saving: 'Autosaving…',
  failed: 'Autosave failed',
  off: 'Autosave is off',
  unavailable: 'No autosave here',
};

export function AutosaveStatus() {
  const status = useStore(({ autosave, work }) => (work.sheets.length > 0 ? autosave : undefined));
  const [opened, setOpened] = useState(false);
  const isSafe = status === 'saved' || status === 'saving';
  return (
    <span>
      {status && <span style={{ color: isSafe ? 'var(--quiet)' : 'var(--warning)' }}>{WORDS[status]} · </span>}
      <Anchor component="button" inherit onClick={() => setOpened(true)}>
        Stored work
      </Anchor>
      <Modal opened={opened} onClose={() => setOpened(false)} title="Stored work" size="lg">
        <StoredWork />
      </Modal>
    </span>
  );
}
