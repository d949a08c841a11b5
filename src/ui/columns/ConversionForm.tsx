import { Button, NativeSelect, Radio, Stack, Table, TextInput } from '@mantine/core';
import { useMemo, useState, type SyntheticEvent } from 'react';
import { cellText } from '../../model/column.ts';
import { unitsOf, withRelations } from '../../model/companions.ts';
import {
  CONCENTRATION_UNITS,
  convertedColumn,
  knownUnit,
  likelyTarget,
  numbersOf,
  resolveConversion,
  unitCalled,
  type Conversion,
  type Target,
} from '../../model/conversion.ts';
import type { Space } from '../../model/space.ts';
import { missingIn } from '../../model/statistics.ts';
import { cellLabel, countOf } from '../../model/wording.ts';
import { addConversion } from '../../state/columns.ts';
import { attempt } from '../shared/attempt.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { Fault } from '../tools/Fault.tsx';
import classes from './columns.module.css';

const TARGETS: readonly { to: Target; label: string; description: string }[] = [
  { to: 'negative-log', label: 'Concentration to negative log', description: 'An IC50 of 10 nM is a pIC50 of 8.' },
  { to: 'concentration', label: 'Negative log to concentration', description: 'A pKi of 8 is a Ki of 10 nM.' },
  { to: 'log10', label: 'Logarithm to base 10', description: '1,000 becomes 3.' },
];
const PREVIEWED = 6;

/** What the column's name or units suggest. A unit is never assumed for the user's own values. */
function draftFor(space: Space, column: string, chosen?: Target) {
  const known = knownUnit(space, column);
  const hasUnits = known !== undefined || unitsOf(space, numbersOf(space, column)).some(unitCalled);
  const likely = likelyTarget(column);
  const to = chosen ?? (hasUnits && likely === 'log10' ? 'negative-log' : likely);
  return { column, to, unit: { 'negative-log': known, concentration: 'nM', log10: undefined }[to] };
}

export function ConversionForm({ space, onDone }: { space: Space; onDone: () => void }) {
  const names = space.columns.filter(({ kind }) => kind === 'number').map(({ name }) => name);
  const { activityColumn } = space.molecules.source.reading;
  const first =
    names.find((name) => knownUnit(space, name)) ?? names.find((name) => name === activityColumn) ?? names.at(0);
  const [draft, setDraft] = useState(first === undefined ? undefined : draftFor(space, first));
  const [name, setName] = useState('');
  if (!draft || !names.includes(draft.column)) return <p className="quiet">This space has no column of numbers.</p>;

  const lacksUnit = draft.to !== 'log10' && draft.unit === undefined;
  const { value: conversion, fault } = attempt(() =>
    lacksUnit ? undefined : resolveConversion(space, { ...draft, name: name.trim() || undefined }),
  );

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (!conversion) return;
    addConversion(space, conversion);
    onDone();
  }
  return (
    <form className={classes.form} onSubmit={submit}>
      <div className={`${classes.scroller} ${classes.conversion}`}>
        <Stack gap="sm">
          <ColumnSelect
            label="Column"
            names={names}
            value={draft.column}
            onChange={(column = draft.column) => setDraft(draftFor(space, column))}
          />
          <Stack gap={8} role="radiogroup" aria-label="Conversion">
            {TARGETS.map(({ to, ...about }) => (
              <Radio
                key={to}
                {...about}
                size="xs"
                name="conversion"
                checked={draft.to === to}
                onChange={() => setDraft(draftFor(space, draft.column, to))}
              />
            ))}
          </Stack>
          {draft.to !== 'log10' && (
            <NativeSelect
              label={draft.to === 'concentration' ? 'Unit of the new column' : 'Unit of the column'}
              data={[...(lacksUnit ? [{ value: '', label: 'Choose…' }] : []), ...CONCENTRATION_UNITS]}
              value={draft.unit ?? ''}
              onChange={(event) => setDraft({ ...draft, unit: event.currentTarget.value })}
            />
          )}
          <TextInput
            label="Name of the new column"
            placeholder={conversion?.name}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
          />
        </Stack>
        {conversion && <Preview space={space} {...conversion} />}
        {lacksUnit && (
          <span className="quiet">The column’s name does not tell its unit. Choose it to see a preview.</span>
        )}
        <Fault>{fault}</Fault>
      </div>
      <div className={classes.footer}>
        <Button type="submit" ml="auto" disabled={!conversion}>
          Add the column
        </Button>
      </div>
    </form>
  );
}

function Preview({ space, column, to, unit, name }: Conversion & { space: Space }) {
  const source = useMemo(() => withRelations(space, numbersOf(space, column)), [space, column]);
  const { result, rows } = useMemo(() => {
    const converted = convertedColumn(space, { column, to, unit, name: '' });
    const firstWhere = (passes: (row: number) => boolean) => converted.values.findIndex((_, row) => passes(row));
    const isGiven = (row: number) => !Number.isNaN(source.values[row]);
    // A qualified value and a lost one come first, since those are the cases to check.
    const shown = new Set([
      firstWhere((row) => Boolean(converted.qualifiers?.[row])),
      firstWhere((row) => isGiven(row) && Number.isNaN(converted.values[row])),
    ]);
    shown.delete(-1);
    for (let row = 0; row < space.size && shown.size < PREVIEWED; row++) if (isGiven(row)) shown.add(row);
    return { result: converted, rows: [...shown].sort((a, b) => a - b) };
  }, [space, source, column, to, unit]);
  const lost = missingIn(result) - missingIn(source);
  const isMixed = to === 'negative-log' && unitsOf(space, source).length > 1;
  const cause =
    to === 'concentration' ? 'too large to convert' : `of zero or less${isMixed ? ', or in another unit,' : ''}`;

  return (
    <Stack gap="sm">
      <Table
        aria-label="Preview"
        className={classes.preview}
        data={{
          head: [space.ids.name, column, name],
          body: rows.map((row) => [
            cellText(space.ids, row),
            cellLabel(source, row),
            cellLabel(result, row) || 'missing',
          ]),
        }}
      />
      {result.qualifiers && to !== 'log10' && (
        <span className="quiet">Limits turn round with the sign: &gt;10,000 nM is &lt;5.</span>
      )}
      {lost > 0 && (
        <span role="status" className={classes.warning}>
          {countOf(lost, 'value')} {cause} will be missing in the new column.
        </span>
      )}
    </Stack>
  );
}
