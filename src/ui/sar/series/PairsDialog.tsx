import { Button, Modal, NativeSelect, NumberInput } from '@mantine/core';
import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { rankedEffects, type Effect, type Ranking } from '../../../methods/sar/effects.ts';
import type { Transformation } from '../../../methods/sar/matched-pairs.ts';
import { countOf, formatCount } from '../../../model/wording.ts';
import { Change, Exchange } from './Exchange.tsx';
import { PairList } from './PairList.tsx';
import { Paged } from './Paged.tsx';
import classes from './series.module.css';
import { effectLines, pairLines, saveCsv, type PairContext } from './tables.ts';
import { formatSize, scaleName } from './wording.ts';

const USUAL_LEAST = 3;
const RANKINGS = [
  { value: 'count', label: 'Most pairs' },
  { value: 'better', label: 'Greatest mean gain' },
  { value: 'worse', label: 'Greatest mean loss' },
];

interface Props {
  readonly context: PairContext;
  /** The one whose pairs are shown at first. */
  readonly first: Transformation;
  readonly onClose: () => void;
}

export function PairsDialog({ context, first, onClose }: Props) {
  const { space, found, levels, activity } = context;
  const [ranking, setRanking] = useState<Ranking>('count');
  const [typed, setTyped] = useState<number | string>(Math.min(USUAL_LEAST, first.pairs.length));
  const [chosen, choose] = useState<Transformation | undefined>(first);
  const least = Math.max(1, Number(typed));
  const effects = useMemo(
    () => rankedEffects(found, levels, { ranking, least, best: activity?.best }),
    [found, levels, ranking, least, activity],
  );
  const span = useMemo(
    () =>
      effects.reduce(
        (most, { changes }) => changes.reduce((sofar, one) => Math.max(sofar, Math.abs(one) || 0), most),
        0,
      ),
    [effects],
  );
  const current = effects.find(({ pairs }) => pairs === chosen?.pairs) ?? effects.at(0);

  function rank(next: Ranking) {
    setRanking(next);
    choose(undefined);
  }
  return (
    <Modal opened onClose={onClose} title="Matched pairs" size={1240} centered={false} yOffset={16} xOffset={16}>
      <div className={classes.dialog}>
        <div className={classes.controls}>
          <NativeSelect
            label="Rank by"
            data={activity ? RANKINGS : RANKINGS.slice(0, 1)}
            value={ranking}
            onChange={({ currentTarget: { value } }) => rank(value as Ranking)}
          />
          <NumberInput
            label={ranking === 'count' ? 'Fewest pairs' : 'Fewest measured pairs'}
            w={170}
            min={1}
            allowDecimal={false}
            allowNegative={false}
            value={typed}
            onChange={setTyped}
          />
          <span className="quiet spacer" role="status" style={{ paddingBottom: 6 }}>
            {formatCount(effects.length)} of {countOf(found.transformations.length, 'transformation')}
          </span>
          <Button
            variant="default"
            leftSection={<Download />}
            onClick={() => saveCsv(space, 'transformations', effectLines(effects, activity))}
          >
            Transformations CSV
          </Button>
          <Button
            variant="default"
            leftSection={<Download />}
            onClick={() => saveCsv(space, 'pairs', pairLines(effects, context))}
          >
            Pairs CSV
          </Button>
        </div>
        <div className={classes.panes} style={{ gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 1fr)' }}>
          <Paged key={`${ranking} ${least}`} label="Transformations" items={effects} step={25}>
            {(effect) => (
              <button
                key={effect.from + effect.to}
                type="button"
                className={classes.effect}
                aria-pressed={effect === current}
                onClick={() => choose(effect)}
              >
                <Exchange transformation={effect} width={112} height={64} />
                <span>
                  <b>{countOf(effect.pairs.length, 'pair')}</b>
                  {activity && effect.censored > 0 && <small className="quiet">{effect.censored} with a limit</small>}
                  {activity && effect.missing > 0 && <small className="quiet">{effect.missing} missing</small>}
                </span>
                {activity && (
                  <>
                    <span>
                      <Change change={effect.mean} activity={activity} />
                      {effect.measured > 1 && <small className="quiet">SD {formatSize(effect.sd)}</small>}
                    </span>
                    <Strip effect={effect} span={span || 1} />
                  </>
                )}
              </button>
            )}
          </Paged>
          {current && <PairList key={current.from + current.to} effect={current} context={context} onShow={onClose} />}
        </div>
        <span className="quiet">
          A transformation runs from the smaller part to the larger.{' '}
          {activity
            ? `The figure is the mean change in ${scaleName(activity)}, blue if for the better and orange if for the worse. A dot is a pair, on a scale of ±${formatSize(span)}. Pairs with a limit (< or >) or a missing value are left out of the mean.`
            : 'Choose an activity to see what each does to it.'}
        </span>
      </div>
    </Modal>
  );
}

/** Pixels. */
const STRIP = { half: 66, height: 36, margin: 4 };

/** Each pair's change as a dot, about a line at zero, with a bar at their mean. */
function Strip({ effect: { changes, mean, measured }, span }: { effect: Effect; span: number }) {
  const { half, height, margin } = STRIP;
  const x = (change: number) => half + ((half - margin) * change) / span;
  // Multiples of the golden ratio spread the dots evenly.
  const y = (i: number) => 2 * margin + (height - 4 * margin) * ((0.5 + 0.618 * i) % 1);
  return (
    <svg width={2 * half} height={height} aria-hidden>
      <path d={`M${half} 0v${height}`} stroke="var(--bar)" />
      {changes.map((change, i) =>
        Number.isNaN(change) ? null : (
          <circle key={i} cx={x(change)} cy={y(i)} r={2} fill="var(--quiet)" opacity={0.55} />
        ),
      )}
      {measured > 0 && <path d={`M${x(mean)} ${margin}V${height - margin}`} stroke="var(--ink)" strokeWidth={2} />}
    </svg>
  );
}
