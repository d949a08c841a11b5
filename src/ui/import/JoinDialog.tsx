import { Anchor, Loader, Modal, Stack } from '@mantine/core';
import { useCallback, useState } from 'react';
import type { FeatureFile, FeatureReadOptions } from '../../model/features/own-features.ts';
import type { Sheet } from '../../model/sheet.ts';
import { endJoin, featureFormatOf, readFeaturesToJoin } from '../../state/join.ts';
import { openWithoutStructures } from '../../state/opening.ts';
import { useStore } from '../../state/store.ts';
import { Choice } from '../export/Choice.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { JoinColumns } from './JoinColumns.tsx';
import { JoinFeatures } from './JoinFeatures.tsx';

const WAYS = [
  { id: 'columns', label: 'Columns, to colour and filter by' },
  { id: 'features', label: 'Features, to compare by' },
] as const;
type Way = (typeof WAYS)[number]['id'];

/** A table with fewer numbers in a row is more likely to hold measurements than an embedding. */
const LEAST_EMBEDDING = 16;

function likelyWay({ data, choices }: FeatureFile): Way {
  return data.kind === 'matrix' || data.width >= LEAST_EMBEDDING || choices?.vectorColumn ? 'features' : 'columns';
}

export function JoinDialog() {
  const file = useStore(({ joining }) => joining?.file);
  const sheet = useStore(({ work, joining }) => work.sheets.find(({ space }) => space.id === joining?.spaceId));
  if (!file || !sheet) return null;
  return (
    <Modal opened onClose={endJoin} title={`Join ${file.name} to ${sheet.space.name}`} size="lg">
      <JoinForm file={file} sheet={sheet} />
    </Modal>
  );
}

function JoinForm({ file, sheet }: { file: File; sheet: Sheet }) {
  const [chosen, setChosen] = useState<Way>();
  const [options, setOptions] = useState<FeatureReadOptions>({});
  // What is wrong with a file is for the reader of tables to explain.
  const { value: format } = useAnswer(
    useCallback(
      async (signal: AbortSignal) => (await featureFormatOf(file, signal).catch(() => {})) ?? 'plain',
      [file],
    ),
  );
  const read = useCallback((signal: AbortSignal) => readFeaturesToJoin(file, options, signal), [file, options]);
  const answer = useAnswer(format === 'features' || format === 'table' || chosen === 'features' ? read : undefined);

  const guessed = answer.value ? likelyWay(answer.value) : answer.error === undefined ? undefined : 'columns';
  const way =
    chosen ?? (format && { features: 'features' as const, plain: 'columns' as const, table: guessed }[format]);
  if (!way) return <Loader size="sm" aria-label="Reading" />;

  function readOtherwise(changed: FeatureReadOptions) {
    setChosen('features');
    setOptions(changed);
  }
  function openAlone() {
    endJoin();
    openWithoutStructures(file, way === 'features' ? options : {});
  }
  return (
    <Stack gap="sm">
      {format !== 'features' && <Choice label="Join the table as" options={WAYS} value={way} onChange={setChosen} />}
      {way === 'columns' ? (
        <JoinColumns file={file} space={sheet.space} />
      ) : (
        <JoinFeatures {...{ sheet, file, answer, options }} onOptions={readOtherwise} />
      )}
      <Anchor component="button" inherit mr="auto" onClick={openAlone}>
        Open as a space of its own
      </Anchor>
    </Stack>
  );
}
