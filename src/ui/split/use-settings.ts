import { useMemo, useState } from 'react';
import { activityIn } from '../../methods/auditing/activity.ts';
import { takeMeasure, type Measure } from '../../methods/measure.ts';
import type { Column } from '../../model/column.ts';
import { inOneUnit, withRelations } from '../../model/companions.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { featuresFault } from '../../state/lookups.ts';
import { evidenceKey, usualActivity, type StoredSplit, type Yardstick } from '../../state/splits.ts';
import { measureOf } from '../../state/tools.ts';
import { attempt } from '../shared/attempt.ts';
import { ifPresent } from './split-draft.ts';

export type Settings = ReturnType<typeof useSettings>;

function useActivity(space: Space, column: Column | undefined, log: boolean | undefined) {
  return useMemo(
    () => attempt(() => column && activityIn(withRelations(space, inOneUnit(space, column)), log)),
    [space, column, log],
  );
}

/** What the form, the audit and the comparison share. Until the user chooses, it is what the latest split was made with. */
export function useSettings(space: Space, made: StoredSplit | undefined) {
  const [chosenMeasure, setMeasure] = useState<Measure>();
  const [chosenWeights, setWeights] = useState<{ name?: string }>();
  const [chosenActivity, setActivity] = useState<{ name?: string; log?: boolean }>({});

  const options = made?.options;
  const storedMeasure = useMemo(() => options && attempt(() => takeMeasure(options)[0]).value, [options]);
  const measure = [chosenMeasure, storedMeasure].find((each) => each && !featuresFault(space, each.features));
  const storedWeights = typeof options?.weights === 'string' ? options.weights : undefined;
  const name = ifPresent(space, chosenActivity.name) ?? usualActivity(space);
  const log = name === chosenActivity.name ? chosenActivity.log : undefined;
  const column = name === undefined ? undefined : columnOf(space, name);
  const { value: activity, fault } = useActivity(space, column, log);

  const yardstick: Yardstick = {
    measure: measure ?? measureOf(space),
    weights: ifPresent(space, chosenWeights ? chosenWeights.name : storedWeights),
    activity,
  };
  return {
    yardstick,
    /** It differs whenever any figure that is taken by the yardstick may. */
    key: JSON.stringify([evidenceKey(space, yardstick.measure, yardstick.weights, name), activity?.log]),
    activityColumn: column,
    activityFault: fault,
    setMeasure,
    setWeights: (weights: string | undefined) => setWeights({ name: weights }),
    setActivity,
  };
}
