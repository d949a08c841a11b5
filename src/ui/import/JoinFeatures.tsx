import { Alert, Anchor, Button, Checkbox, Group, Loader, Stack, TextInput } from '@mantine/core';
import { useCallback, useMemo, useState } from 'react';
import { contentsOf, countIn } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { featuresNameOf, keyColumns, matchFeatures, type FeatureMatch } from '../../model/features/join-features.ts';
import {
  dataPhrase,
  isUnclearMatrix,
  similarityUnit,
  type FeatureFile,
  type FeatureReadOptions,
} from '../../model/features/own-features.ts';
import type { Sheet } from '../../model/sheet.ts';
import { countOf, formatCount, formatNumber } from '../../model/wording.ts';
import { joinFeatures } from '../../state/join.ts';
import { Choice } from '../export/Choice.tsx';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { saveFile } from '../shared/save-file.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { Ids } from './Ids.tsx';

interface Props {
  readonly sheet: Sheet;
  readonly file: File;
  readonly answer: { readonly value?: FeatureFile; readonly error?: unknown };
  readonly options: FeatureReadOptions;
  readonly onOptions: (options: FeatureReadOptions) => void;
}

const HOLDS = [
  { id: 'similarity', label: 'Similarities' },
  { id: 'distance', label: 'Distances' },
] as const;
const MOST_REASONS = 3;

/** What was read of a file of features, and the ways to read it otherwise. */
export function JoinFeatures({ sheet, file, answer: { value: read, error }, options, onOptions }: Props) {
  const set = (change: FeatureReadOptions) => onOptions({ ...options, ...change });
  const { idColumns = [], idColumn, vectorColumns = [], vectorColumn } = read?.choices ?? {};
  const holds = read?.data.kind === 'matrix' ? read.data.holds : options.holds;
  const isUnclear = isUnclearMatrix(error);
  const unit = read?.data.kind === 'matrix' && holds === 'similarity' ? similarityUnit(read.data) : 1;
  return (
    <>
      {read && (
        <span>
          Read {dataPhrase(read.data)}
          {read.data.kind !== 'matrix' && ` (${read.format})`}.
          {unit > 1 && ` For distances, the similarities are divided by the greatest, ${formatNumber(unit)}.`}
        </span>
      )}
      {error !== undefined && <Alert color={isUnclear ? 'orange' : 'red'}>{messageOf(error)}</Alert>}
      {(holds ?? isUnclear) && (
        <Choice label="The matrix holds" options={HOLDS} value={holds} onChange={(id) => set({ holds: id })} />
      )}
      {(idColumns.length > 1 || vectorColumns.length > 1) && (
        <Group grow>
          {idColumns.length > 1 && (
            <ColumnSelect
              label="The file’s ids"
              names={idColumns}
              value={idColumn}
              onChange={(name) => set({ idColumn: name })}
            />
          )}
          {vectorColumns.length > 1 && (
            <ColumnSelect
              label="The file’s vectors"
              names={vectorColumns}
              value={vectorColumn}
              onChange={(name) => set({ vectorColumn: name })}
            />
          )}
        </Group>
      )}
      {read && <Matching sheet={sheet} file={file} read={read} />}
      {!read && error === undefined && <Loader size="sm" aria-label="Reading" />}
    </>
  );
}

/** All that did not match, a line for each id. */
function saveUnmatched(file: File, { rejected }: FeatureFile, match: FeatureMatch): void {
  const lines = [
    ...match.moleculesWithoutRow.map((id) => `In the space but not in the file: ${id}`),
    ...match.rowsWithoutMolecule.map((id) => `In the file but not in the space: ${id}`),
    ...rejected.map(({ record, id, reason }) => `Rejected entry ${record}: ${id}: ${reason}`),
  ];
  saveFile(new Blob([`${lines.join('\n')}\n`], { type: 'text/plain' }), `${featuresNameOf(file.name)} unmatched.txt`);
}

function Matching({ sheet, file, read }: Pick<Props, 'sheet' | 'file'> & { read: FeatureFile }) {
  const { space } = sheet;
  const [key, setKey] = useState<string>();
  const [name, setName] = useState(featuresNameOf(file.name));
  const [wantsSubset, setWantsSubset] = useState(true);
  const keys = useMemo(() => keyColumns(space).map((column) => column.name), [space]);
  const { value: match, error } = useAnswer(
    useCallback((signal: AbortSignal) => matchFeatures(space, read, key, signal), [space, read, key]),
  );
  const isPartial = match !== undefined && match.matched > 0 && match.matched < space.size;
  const onlyMatched = isPartial && wantsSubset;
  const { rejected, warnings } = read;
  return (
    <>
      <Group grow>
        {read.ids && (
          <ColumnSelect label="Match its ids with" names={keys} value={key ?? match?.key} onChange={setKey} />
        )}
        <TextInput label="Name of the features" value={name} onChange={(event) => setName(event.currentTarget.value)} />
      </Group>
      {error !== undefined && <Alert color="red">{messageOf(error)}</Alert>}
      {match && (
        <Stack gap={6} role="status">
          <b>
            {formatCount(match.matched)} of {countIn(space, space.size)} matched.
          </b>
          {!read.ids && (
            <span>
              The file has no ids, so its rows are matched by order. Make sure that it is the order of {space.name}.
            </span>
          )}
          <Ids ids={match.moleculesWithoutRow} about="in the space but not in the file" />
          <Ids ids={match.rowsWithoutMolecule} about="in the file but not in the space" />
          <Rejections rejected={rejected} />
          {match.moleculesWithoutRow.length + match.rowsWithoutMolecule.length + rejected.length > 0 && (
            <Anchor component="button" inherit mr="auto" onClick={() => saveUnmatched(file, read, match)}>
              Download the whole list
            </Anchor>
          )}
        </Stack>
      )}
      {warnings.length > 0 && <Alert color="orange">{warnings.join(' ')}</Alert>}
      {isPartial && (
        <Checkbox
          label={`Keep only the matched ${contentsOf(space).many}, as a new space`}
          description="Features can compare a space only if they cover all of it."
          checked={wantsSubset}
          onChange={() => setWantsSubset(!wantsSubset)}
        />
      )}
      <Button
        ml="auto"
        disabled={!match?.matched || name.trim() === ''}
        onClick={() => match && joinFeatures(sheet, { file, read, match, name: name.trim(), onlyMatched })}
      >
        {isPartial && !onlyMatched ? 'Join the features' : 'Join and map'}
      </Button>
    </>
  );
}

function Rejections({ rejected }: Pick<FeatureFile, 'rejected'>) {
  if (rejected.length === 0) return null;
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      {countOf(rejected.length, 'entry', 'entries')} of the file could not be used:
      {rejected.slice(0, MOST_REASONS).map(({ record, id, reason }) => (
        <div key={record} className="quiet">
          {id || `Row ${record}`}: {reason}
        </div>
      ))}
      {rejected.length > MOST_REASONS && <div className="quiet">…</div>}
    </div>
  );
}
