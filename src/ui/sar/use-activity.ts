import { useMemo, useState } from 'react';
import { sarActivity, usualChoice, type ActivityChoice } from '../../methods/sar/activity.ts';
import { firstComparable } from '../../model/companions.ts';
import { identityOf } from '../../model/identity.ts';
import { convertedPotency } from '../../model/potency.ts';
import { workspaceOf, type Sheet } from '../../model/sheet.ts';
import { dataColumns, lastOwnStep, type Space } from '../../model/space.ts';
import { attempt } from '../shared/attempt.ts';
import { useKeyed } from '../shared/use-keyed.ts';

type Choice = Pick<ActivityChoice, 'name'> & Partial<ActivityChoice>;

function ofLastCliffs(space: Space): Choice | undefined {
  const { activity, log } = lastOwnStep(space, 'cliffs')?.parameters ?? {};
  return typeof activity === 'string' ? { name: activity, log: log === true } : undefined;
}

/**
 * Until the user chooses, it is that of the space's cliffs, or the file's activity, or the data that colours the map.
 * The file's activity gives way to a negative logarithm that was made of it.
 */
export function useActivity({ space, color }: Sheet) {
  const [chosen, choose] = useState<Choice | undefined>(() => ofLastCliffs(space));
  const usual = useMemo(() => workspaceOf(space).sheets[0].color?.column, [space]);
  const converted = usual === undefined ? undefined : convertedPotency(space, usual)?.name;
  const colored = dataColumns(space).find(({ name }) => name === color?.column)?.name;
  const guessed = useMemo(
    () => firstComparable(space, [converted, usual, colored]),
    [space, converted, usual, colored],
  );
  const column = [chosen?.name, guessed]
    .map((name) => space.columns.find((each) => each.name === name))
    .find((each) => each?.kind === 'number');
  const held = useKeyed({ space, name: column?.name, chosen }, JSON.stringify([column && identityOf(column), chosen]));
  const outcome = useMemo(() => {
    if (held.name === undefined) return undefined;
    const given = held.chosen?.name === held.name ? held.chosen : undefined;
    const choice = { ...usualChoice(held.space, held.name), ...given };
    return { choice, ...attempt(() => sarActivity(held.space, choice)) };
  }, [held]);
  return { choice: outcome?.choice, activity: outcome?.value, fault: outcome?.fault, choose };
}
