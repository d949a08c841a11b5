import { Group, SegmentedControl } from '@mantine/core';
import { firstComparable } from '../../model/companions.ts';
import { isLowBest } from '../../model/conversion.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { suitsLogScale } from '../../model/statistics.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';

export interface ScoreChoice {
  readonly score?: string;
  readonly best: 'high' | 'low';
}

/** A concentration, such as Ki in nM, is best when it is low. */
function scoreOn(space: Space, score: string | undefined): ScoreChoice {
  const column = score === undefined ? undefined : columnOf(space, score);
  if (column?.kind !== 'number') return { best: 'high' };
  return { score, best: (isLowBest(column.name) ?? suitsLogScale(column)) ? 'low' : 'high' };
}

/** The column that colours the map, if it holds numbers in one unit, or else the file's activity. */
export function firstScore({ space, color }: Sheet): ScoreChoice {
  return scoreOn(space, firstComparable(space, [color?.column, space.molecules.source.reading.activityColumn]));
}

interface Props {
  readonly space: Space;
  readonly label: string;
  /** What happens without a score. If it is absent, a score is needed. */
  readonly otherwise?: string;
  readonly value: ScoreChoice;
  readonly onChange: (value: ScoreChoice) => void;
}

export function ScoreFields({ space, label, otherwise, value, onChange }: Props) {
  return (
    <Group gap={6} wrap="nowrap" align="end">
      <ColumnSelect
        label={label}
        flex={1}
        placeholder={otherwise ?? 'Choose a column'}
        clearable={otherwise !== undefined}
        clearSectionMode="clear"
        clearButtonProps={{ 'aria-label': otherwise }}
        names={space.columns.filter(({ kind }) => kind === 'number').map(({ name }) => name)}
        value={value.score}
        onChange={(name) => onChange(scoreOn(space, name))}
      />
      {value.score !== undefined && (
        <SegmentedControl
          aria-label="Which is best"
          style={{ flex: 'none' }}
          data={[
            { value: 'high', label: 'High' },
            { value: 'low', label: 'Low' },
          ]}
          value={value.best}
          onChange={(best) => onChange({ ...value, best })}
        />
      )}
    </Group>
  );
}
