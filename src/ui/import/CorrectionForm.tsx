import { Alert, Button, Group, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type SyntheticEvent } from 'react';
import { cellText } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import type { Sheet } from '../../model/sheet.ts';
import { correctRecord } from '../../state/rereading.ts';
import { Structure } from '../shared/Structure.tsx';
import classes from './import.module.css';

/** Characters. */
const MOST_SHOWN = 20_000;
const MOST_FIELDS = 200;
/** Milliseconds after the last key. */
const DRAW_AFTER = 250;

export function CorrectionForm({ sheet, index }: { sheet: Sheet; index: number }) {
  const { rejected, rejectedCells = [] } = sheet.space.report;
  const { record, text, reason, structure: asRead } = rejected[index];
  const [structure, setStructure] = useState(asRead);
  const [drawn] = useDebouncedValue(structure, DRAW_AFTER);
  const [values, setValues] = useState<Readonly<Record<string, string>>>({});
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);

  const isReaction = can(sheet.space, 'react');

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setBusy(true);
    correctRecord(sheet, { record, structure, values })
      .catch((error: unknown) => setFailure(messageOf(error)))
      .finally(() => setBusy(false));
  }
  return (
    <form className={classes.correction} onSubmit={submit}>
      <b>{reason}</b>
      <pre tabIndex={0}>{text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text}</pre>
      <Group wrap="nowrap" align="end">
        <Textarea
          label={isReaction ? 'Reaction, as reaction SMILES or an RXN block' : 'Structure, as SMILES or a molblock'}
          flex={1}
          rows={6}
          size="xs"
          spellCheck={false}
          classNames={{ input: classes.code }}
          value={structure}
          onChange={(event) => setStructure(event.currentTarget.value)}
        />
        <Structure smiles={drawn} width={isReaction ? 280 : 200} height={124} />
      </Group>
      {rejectedCells.length > 1 && <span className="quiet">Check each value against the record above.</span>}
      <SimpleGrid className={classes.cells} cols={3} spacing="xs" verticalSpacing={4}>
        {rejectedCells.slice(0, MOST_FIELDS).map((column) => (
          <TextInput
            key={column.name}
            label={column.name}
            classNames={{ label: 'clipped' }}
            styles={{ label: { display: 'block' } }}
            value={Object.hasOwn(values, column.name) ? values[column.name] : cellText(column, index)}
            onChange={(event) => setValues({ ...values, [column.name]: event.currentTarget.value })}
          />
        ))}
      </SimpleGrid>
      {failure && (
        <Alert color="red" p="xs">
          {failure}
        </Alert>
      )}
      <Group justify="end">
        <span className="quiet">
          The map is made again. Your file is not changed.
          {sheet.space.steps.some(({ operation }) => ['join', 'cluster', 'pick', 'compare'].includes(operation)) &&
            ' Joined columns and the results of tools stay empty for it.'}
        </span>
        <Button type="submit" loading={busy}>
          Add to the space
        </Button>
      </Group>
    </form>
  );
}
