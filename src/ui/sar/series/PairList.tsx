import { Button, Group } from '@mantine/core';
import type { Effect } from '../../../methods/sar/effects.ts';
import { cellText } from '../../../model/column.ts';
import { countOf, formatNumber } from '../../../model/wording.ts';
import { select } from '../../../state/selection.ts';
import { AlignedPair } from '../AlignedPair.tsx';
import { Change } from './Exchange.tsx';
import { Paged } from './Paged.tsx';
import classes from './series.module.css';
import type { PairContext } from './tables.ts';
import { activityLabel, inUnits } from './wording.ts';

interface Props {
  readonly effect: Effect;
  readonly context: PairContext;
  readonly onShow: () => void;
}

/** The pairs of one transformation, the greatest gain first. */
export function PairList({ effect: { pairs, changes }, context: { space, found, levels, activity }, onShow }: Props) {
  const sign = activity?.best === 'low' ? 1 : -1;
  const order = [...pairs.keys()].sort(
    (a, b) =>
      Number(Number.isNaN(changes[a])) - Number(Number.isNaN(changes[b])) || sign * (changes[a] - changes[b]) || 0,
  );

  function show(compounds: readonly number[]) {
    select(
      [...new Set(compounds)].flatMap((compound) => found.compounds[compound].rows),
      'replace',
      'selected',
    );
    onShow();
  }
  function valueOf(compound: number): string | undefined {
    if (!activity) return undefined;
    const { value, measurements } = levels[compound];
    if (measurements === 0)
      return (
        found.compounds[compound].rows.map((row) => activityLabel(activity.column, row)).find(Boolean) ?? 'no value'
      );
    return formatNumber(inUnits(activity, value), 3) + (measurements > 1 ? ` (mean of ${measurements})` : '');
  }
  const caption = (compound: number) => (
    <span key={compound} className={classes.caption}>
      <span className="clipped quiet">{cellText(space.ids, found.compounds[compound].rows[0])}</span>
      <b>{valueOf(compound)}</b>
    </span>
  );
  return (
    <div className={classes.side}>
      <Group justify="space-between">
        <b>{countOf(pairs.length, 'pair')}</b>
        <Button variant="default" onClick={() => show(pairs.flat())}>
          Select all on the map
        </Button>
      </Group>
      <Paged label="Pairs" items={order} step={8}>
        {(i) => (
          <button
            key={i}
            type="button"
            className={classes.pair}
            title="Select these two on the map"
            onClick={() => show(pairs[i])}
          >
            <AlignedPair
              smiles={[found.compounds[pairs[i][0]].smiles, found.compounds[pairs[i][1]].smiles]}
              width={244}
              height={128}
              captions={pairs[i].map(caption)}
              sideBySide
            />
            {activity && <Change change={changes[i]} activity={activity} />}
          </button>
        )}
      </Paged>
    </div>
  );
}
