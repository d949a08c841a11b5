import { Alert, Button, Checkbox, Group, List, Loader, NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { useCallback, useState } from 'react';
import { warningsOn } from '../../model/combination.ts';
import { can } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import type { ImportOptions, ReadOptions } from '../../model/records.ts';
import {
  dataColumns,
  findOwnFeatures,
  hasStructures,
  isAsRead,
  isPartOfOpening,
  type Space,
} from '../../model/space.ts';
import { previewFiles, reopen } from '../../state/rereading.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Preview } from './Preview.tsx';

/** How a space's files were read, with a preview of reading them in another way. */
export function ImportPanel({ space, onDone }: { space: Space; onDone: () => void }) {
  const { files, options: used } = space.molecules.source;
  const [changed, setChanged] = useState<ImportOptions>();
  const options = changed ?? used;
  const ask = useCallback((signal: AbortSignal) => previewFiles(files, options, signal), [files, options]);
  const { value, error } = useAnswer(changed && ask);
  const shown = changed ? value : space;
  const { reading } = (shown ?? space).molecules.source;
  const warnings = warningsOn(shown ?? space);
  const isCombined = space.steps.some(({ operation }) => operation === 'combine');
  const canReopen = isAsRead(space);

  function choice(role: keyof ReadOptions, label: string, names: readonly string[], placeholder?: string) {
    // Another sheet has other columns, and another structure or id column leaves others to be the activity.
    const stale = role === 'sheet' ? ['structureColumn', 'idColumn', 'activityColumn'] : ['activityColumn'];
    const kept = Object.fromEntries(Object.entries(options).filter(([name]) => !stale.includes(name)));
    const onChange = (name?: string) => setChanged({ ...kept, [role]: name });
    return (
      <ColumnSelect
        {...{ label, names, placeholder, onChange }}
        disabled={!canReopen}
        value={options[role] ?? reading[role]}
      />
    );
  }
  const cleanUp = (step: 'largestFragment' | 'neutralize', label: string, description: string) => (
    <Checkbox
      {...{ label, description }}
      disabled={!canReopen}
      checked={options[step] ?? false}
      onChange={() => setChanged({ ...options, [step]: !options[step] })}
    />
  );
  function apply() {
    reopen(space, options);
    onDone();
  }

  const standing = hasStructures(space) || files.length > 1 ? undefined : findOwnFeatures(space)?.data;
  const valueNames = dataColumns(shown ?? space)
    .map(({ name }) => name)
    .filter((name) => reading.columnNames.includes(name));
  return (
    <Stack gap="sm">
      {!isCombined && (
        <>
          <SimpleGrid cols={4} spacing="sm">
            {reading.sheetNames && choice('sheet', 'Sheet', reading.sheetNames)}
            {reading.structureColumn !== undefined &&
              choice('structureColumn', 'Structure column', reading.columnNames)}
            {reading.columnNames.length > 0 && choice('idColumn', 'Id column', reading.columnNames, 'title or number')}
            {(hasStructures(space) || valueNames.length > 0) &&
              choice('activityColumn', 'Activity column', valueNames, 'none')}
            {standing?.kind === 'matrix' && (
              <NativeSelect
                label="The matrix holds"
                disabled={!canReopen}
                data={[
                  { value: 'similarity', label: 'Similarities' },
                  { value: 'distance', label: 'Distances' },
                ]}
                value={options.holds ?? standing.holds}
                onChange={({ currentTarget }) =>
                  setChanged({ ...options, holds: currentTarget.value === 'distance' ? 'distance' : 'similarity' })
                }
              />
            )}
          </SimpleGrid>
          {(can(shown ?? space, 'describe') || options.largestFragment || options.neutralize) && (
            <Group gap="xl">
              {cleanUp('largestFragment', 'Keep the largest fragment', 'Drops counter-ions and solvent.')}
              {cleanUp('neutralize', 'Neutralise', 'Adds or removes protons. The originals can still be exported.')}
            </Group>
          )}
        </>
      )}
      {error !== undefined && <Alert color="red">{messageOf(error)}</Alert>}
      {shown ? (
        <Preview space={shown} />
      ) : (
        error === undefined && <Loader size="sm" mx="auto" my={140} aria-label="Reading" />
      )}
      {warnings.length > 0 && (
        <Alert color="orange" p="xs" styles={{ message: { fontSize: 12, whiteSpace: 'pre-line' } }}>
          {warnings.join('\n')}
        </Alert>
      )}
      <Group justify="space-between" align="end" wrap="nowrap">
        <div>
          <h3 className="heading">How this space was made</h3>
          <List type="ordered" size="xs" mt={4}>
            {space.steps.map((step, index) => (
              <List.Item key={index}>{step.summary}</List.Item>
            ))}
          </List>
        </div>
        {canReopen &&
          changed &&
          space.steps.some((step) => ['join', 'correct'].includes(step.operation) && !isPartOfOpening(space, step)) && (
            <span className="quiet">Joined columns and corrections are not carried over. Undo brings them back.</span>
          )}
        {canReopen ? (
          <Button flex="none" disabled={!value} onClick={apply}>
            Open again this way
          </Button>
        ) : (
          !isCombined && <span className="quiet">To read the file in another way, open it again.</span>
        )}
      </Group>
    </Stack>
  );
}
