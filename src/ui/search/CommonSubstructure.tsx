import { Button, CopyButton, Group, Loader, Modal, SimpleGrid, Stack } from '@mantine/core';
import { useCallback, useState } from 'react';
import { commonSubstructureParameters as parameters } from '../../methods/common-substructure.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { findCommonSubstructure, search, type CommonSubstructure as Found } from '../../state/searches.ts';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { QueryPicture } from './QueryPicture.tsx';
import classes from './search.module.css';

interface Props {
  readonly space: Space;
  readonly rows: Uint32Array;
}

export function CommonSubstructure({ space, rows }: Props) {
  // The dialog keeps to the molecules that it was opened on.
  const [subject, setSubject] = useState<Props>();
  const close = () => setSubject(undefined);
  return (
    <>
      <Button
        variant="default"
        px={10}
        title="Find the maximum common substructure"
        onClick={() => setSubject({ space, rows })}
      >
        Common core
      </Button>
      {subject && (
        <Modal
          opened
          onClose={close}
          size={720}
          title={`Maximum common substructure of ${countOf(subject.rows.length, 'molecule')}`}
        >
          <Finder {...subject} onDone={close} />
        </Modal>
      )}
    </>
  );
}

function Finder({ space, rows, onDone }: Props & { onDone: () => void }) {
  const [draft, setDraft] = useState<Draft>({});
  const [values, setValues] = useState(() => valuesOf(parameters, {}));
  const { value: found, error } = useAnswer(
    useCallback((signal: AbortSignal) => findCommonSubstructure(space, rows, values, signal), [space, rows, values]),
  );
  const smarts = found?.smarts ?? '';

  function searchForIt() {
    search({ kind: 'smarts', text: smarts, chiral: false });
    onDone();
  }
  return (
    <SimpleGrid style={{ gridTemplateColumns: 'minmax(0, 1fr) 230px' }} spacing="lg">
      <div className={classes.common} role="status">
        {found && <Result found={found} />}
        {error !== undefined && (isCancellation(error) ? 'Cancelled.' : messageOf(error))}
        {!found && error === undefined && <Loader size="sm" aria-label="Searching" />}
      </div>
      <Stack gap={8}>
        <ParameterFields parameters={parameters} draft={draft} onChange={setDraft} />
        <Button
          variant="default"
          disabled={!isValid(parameters, draft)}
          onClick={() => setValues(valuesOf(parameters, draft))}
        >
          Find again
        </Button>
        <Group gap={8} mt="auto" grow>
          <CopyButton value={smarts}>
            {({ copied, copy }) => (
              <Button variant="default" px={4} disabled={smarts === ''} onClick={copy}>
                {copied ? 'Copied' : 'Copy SMARTS'}
              </Button>
            )}
          </CopyButton>
          <Button px={4} disabled={smarts === ''} onClick={searchForIt}>
            Search for it
          </Button>
        </Group>
      </Stack>
    </SimpleGrid>
  );
}

function Result({ found: { smarts, atoms, bonds, timedOut } }: { found: Found }) {
  const late = timedOut && <span className={classes.warning}>Time ran out, so a larger one may exist.</span>;
  if (smarts === '') return late || 'These molecules have no atom in common.';
  return (
    <>
      <QueryPicture kind="smarts" text={smarts} width={420} height={240} />
      <span>
        {countOf(atoms, 'atom')}, {countOf(bonds, 'bond')}
      </span>
      {late}
    </>
  );
}
