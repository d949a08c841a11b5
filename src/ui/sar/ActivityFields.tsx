import { Checkbox } from '@mantine/core';
import { usualChoice, type ActivityChoice, type SarActivity } from '../../methods/sar/activity.ts';
import type { Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { Fault } from '../tools/Fault.tsx';
import { ScoreFields } from '../tools/ScoreFields.tsx';

interface Props {
  readonly space: Space;
  readonly choice?: ActivityChoice;
  readonly activity?: SarActivity;
  /** Why the choice gives no activity. */
  readonly fault?: string;
  readonly onChange: (choice: ActivityChoice) => void;
}

/** Values within a factor of ten, such as pKi, are no concentrations unless their name says so. */
function mayBeLog(space: Space, { name, column }: SarActivity): boolean {
  const { min, max, leastPositive } = extentOf(column.values);
  return usualChoice(space, name).log || (min >= 0 && max >= 10 * leastPositive);
}

export function ActivityFields({ space, choice, activity, fault, onChange }: Props) {
  return (
    <>
      <ScoreFields
        space={space}
        label="Activity, and best end"
        value={{ score: choice?.name, best: choice?.best ?? 'high' }}
        onChange={({ score: name, best }) => {
          if (name === undefined) return;
          onChange(name === choice?.name ? { ...choice, best } : usualChoice(space, name));
        }}
      />
      <Fault>{fault}</Fault>
      {activity && (activity.log || mayBeLog(space, activity)) && (
        <Checkbox
          label="Compare on a log scale"
          checked={activity.log}
          onChange={(event) => onChange({ name: activity.name, best: activity.best, log: event.currentTarget.checked })}
        />
      )}
    </>
  );
}
