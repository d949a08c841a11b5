import { Button, Modal, Stack, Textarea } from '@mantine/core';
import { useState } from 'react';
import { openText } from '../../state/opening.ts';

const SAMPLE = 'One SMILES a line, such as\nCC(=O)Oc1ccccc1C(=O)O aspirin\nCC(=O)Nc1ccc(O)cc1 paracetamol';

export function PasteForm({ rows, onDone }: { rows: number; onDone?: () => void }) {
  const [text, setText] = useState('');
  function open() {
    openText(text);
    onDone?.();
  }
  return (
    <Stack gap={8}>
      <Textarea
        aria-label="SMILES, one a line, or cells from a spreadsheet"
        data-autofocus
        placeholder={SAMPLE}
        rows={rows}
        size="xs"
        spellCheck={false}
        wrap="off"
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      <Button variant="default" disabled={text.trim() === ''} onClick={open}>
        Map these
      </Button>
    </Stack>
  );
}

export function PasteDialog({ opened, onClose }: { opened: boolean; onClose: () => void }) {
  return (
    <Modal opened={opened} onClose={onClose} title="Paste SMILES, one a line, or cells from a spreadsheet" size="lg">
      <PasteForm rows={12} onDone={onClose} />
    </Modal>
  );
}
