import { Checkbox } from '@mantine/core';
import type { Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import type { Settings } from './use-settings.ts';

/** Over a narrower ratio, as of pKi values, a logarithm is not worth offering. */
const WIDE = 100;

export function ActivityFields({ space, settings }: { space: Space; settings: Settings }) {
  const { yardstick, activityColumn: column, activityFault, setActivity } = settings;
  const { activity, measure } = yardstick;
  const extent = column?.kind === 'number' ? extentOf(column.values) : undefined;
  const mayBeLog = activity && extent && extent.min >= 0 && extent.max >= WIDE * extent.leastPositive;
  return (
    <>
      <ColumnSelect
        label="Activity to predict"
        placeholder="Choose a column"
        names={space.columns.filter(({ kind }) => kind !== 'date').map(({ name }) => name)}
        value={column?.name}
        onChange={(name) => setActivity({ name })}
      />
      {mayBeLog && (
        <Checkbox
          label="Take its logarithm"
          checked={activity.log}
          onChange={(event) => setActivity({ name: activity.name, log: event.currentTarget.checked })}
        />
      )}
      {activity && measure.features.names?.includes(activity.name) && (
        <p role="alert" className={tools.warning}>
          {activity.name} is among the columns that find the neighbours, so its error is far too low. Compare by others.
        </p>
      )}
      <Fault>{activityFault}</Fault>
    </>
  );
}
