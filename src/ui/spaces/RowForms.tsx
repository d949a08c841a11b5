import { NumberInput, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { allRows } from '../../model/arrays.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { formatCount } from '../../model/wording.ts';
import { chunkSpace, makeSpace } from '../../state/derived.ts';
import { renameSpace } from '../../state/spaces.ts';
import { useOtherSpaces } from '../tools/SpaceSelect.tsx';
import { ActionForm, type FormProps } from './ActionForm.tsx';

/** A longer list of spaces is of no use on the page. A script may make any number. */
const MOST_CHUNKS = 100;

/** A field for a whole number. The value is absent while it is out of range. */
function useCount(label: string, first: number, min: number, max: number) {
  const [typed, setTyped] = useState<number | string>(first);
  const value = Number(typed) >= min && Number(typed) <= max ? Number(typed) : undefined;
  const field = (
    <NumberInput
      label={label}
      data-autofocus
      allowDecimal={false}
      allowNegative={false}
      value={typed}
      onChange={setTyped}
      error={value === undefined && `From ${formatCount(min)} to ${formatCount(max)}.`}
    />
  );
  return [value, field] as const;
}

export function RenameForm({ sheet: { space }, onClose }: FormProps) {
  const [typed, setTyped] = useState(space.name);
  const name = typed.trim();
  const isTaken = useOtherSpaces(space).some((other) => other.name === name);
  function rename() {
    renameSpace(space, name);
    onClose();
  }
  return (
    <ActionForm label="Rename" isReady={name !== '' && !isTaken} onSubmit={rename}>
      <TextInput
        label="Name"
        data-autofocus
        value={typed}
        error={isTaken && 'Another space has this name.'}
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
    </ActionForm>
  );
}

export function SliceForm({ sheet, onClose }: FormProps) {
  const { name, size } = sheet.space;
  const [first, firstField] = useCount(`First ${contentsOf(sheet.space).one}`, 1, 1, size);
  const [last, lastField] = useCount(`Last ${contentsOf(sheet.space).one}`, Math.ceil(size / 2), first ?? 1, size);
  const [step, stepField] = useCount('In steps of', 1, 1, size);
  const count = first && last && step ? Math.floor((last - first) / step) + 1 : 0;
  function slice() {
    if (!first || !last || !step) return;
    const rows = allRows(count).map((i) => first - 1 + i * step);
    const rule = { by: 'position', start: first - 1, end: last, step } as const;
    makeSpace(sheet, rows, `${first}–${last}${step > 1 ? ` by ${step}` : ''} of ${name}`, rule);
    onClose();
  }
  return (
    <ActionForm label="Slice" isReady={count > 0} onSubmit={slice}>
      <SimpleGrid cols={3} spacing="sm">
        {firstField}
        {lastField}
        {stepField}
      </SimpleGrid>
      <span className="quiet">
        Counts from 1 in the space’s own order, whatever the sorting and the filters.
        {count > 0 && ` Makes a space of ${countIn(sheet.space, count)}.`}
      </span>
    </ActionForm>
  );
}

export function ChunkForm({ sheet, onClose }: FormProps) {
  const { size } = sheet.space;
  const [each, field] = useCount(
    `${contentsOf(sheet.space).Many} in a chunk`,
    Math.ceil(size / 2),
    Math.ceil(size / MOST_CHUNKS),
    size - 1,
  );
  function chunk() {
    if (each) chunkSpace(sheet, each);
    onClose();
  }
  return (
    <ActionForm label="Chunk" isReady={each !== undefined} onSubmit={chunk}>
      {field}
      <span className="quiet">
        {each
          ? `Makes ${Math.ceil(size / each)} spaces of consecutive ${contentsOf(sheet.space).many}, the last with ${formatCount(size % each || each)}.`
          : `Makes from 2 to ${MOST_CHUNKS} spaces.`}
      </span>
    </ActionForm>
  );
}
