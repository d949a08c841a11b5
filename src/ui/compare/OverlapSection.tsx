import { Button, NumberInput } from '@mantine/core';
import { useRef, useState, type SyntheticEvent } from 'react';
import { reachParameters } from '../../methods/comparing/overlap.ts';
import type { Measure } from '../../methods/measure.ts';
import { metricOf } from '../../methods/metrics/index.ts';
import { contentsOf } from '../../model/contents.ts';
import { faultOf } from '../../model/parameters.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { formatNumber } from '../../model/wording.ts';
import { findOverlap, inputsKey, lastOverlap } from '../../state/comparisons.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import classes from './compare.module.css';
import { NearestChart, OverlapCounts } from './OverlapResult.tsx';

interface Props {
  readonly sheet: Sheet;
  readonly other: Space;
  readonly measure: Measure;
  readonly onMeasure: (measure: Measure) => void;
}

/** A field holds text while it is empty, or ends in a point or a zero. */
const numberIn = (typed: number | string) => (typed === '' ? NaN : Number(typed));

export function OverlapSection({ sheet, other, measure, onMeasure }: Props) {
  const { space } = sheet;
  const last = lastOverlap(space);
  const [typedRadius, setRadius] = useState<number | string>();
  const [typedLeast, setLeast] = useState<number | string>();
  const { busy, fault, run } = useRun();
  const counts = useRef<HTMLDivElement>(null);

  const shownRadius = typedRadius ?? last?.radius ?? reachParameters.radius.default;
  const shownLeast = typedLeast ?? last?.minNeighbors ?? reachParameters.minNeighbors.default;
  const [radius, minNeighbors] = [shownRadius, shownLeast].map(numberIn);
  const isRadius = !faultOf(reachParameters.radius, radius);
  const isLeast = !faultOf(reachParameters.minNeighbors, minNeighbors);
  const isSimilarity = measure.metric !== undefined && metricOf(measure.metric).type === 'similarity';
  const found = last?.key === inputsKey([space, other], measure) ? last : undefined;
  const isCurrent = found?.radius === radius && found.minNeighbors === minNeighbors;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    run(async () => {
      await findOverlap(space, other, { measure, radius, minNeighbors });
      requestAnimationFrame(() => counts.current?.scrollIntoView({ block: 'nearest' }));
    });
  }
  return (
    <form className={tools.result} aria-label="Overlap" onSubmit={submit}>
      <h3 className="heading">Overlap and carve</h3>
      <span>
        Finds the {contentsOf(space).many} that the other space already covers with a near neighbour. Carving makes a
        space without them.
      </span>
      <MeasureMenu space={space} measure={measure} onChange={onMeasure} />
      <NumberInput
        className={classes.setting}
        label={reachParameters.radius.label}
        allowNegative={false}
        step={0.05}
        value={shownRadius}
        onChange={setRadius}
        description={isRadius && isSimilarity && `That is a similarity of ${formatNumber(1 - radius)} or more.`}
        inputWrapperOrder={['label', 'input', 'description', 'error']}
        error={!isRadius && 'Enter a distance.'}
      />
      <NumberInput
        className={classes.setting}
        label={reachParameters.minNeighbors.label}
        allowNegative={false}
        allowDecimal={false}
        value={shownLeast}
        onChange={setLeast}
        error={!isLeast && 'Enter 1 or more.'}
      />
      <Button type="submit" variant={isCurrent ? 'default' : 'filled'} loading={busy} disabled={!isRadius || !isLeast}>
        Find the overlap
      </Button>
      <Fault>{fault}</Fault>
      <div ref={counts} role="status" className={tools.stack}>
        {isCurrent && <OverlapCounts sheet={sheet} other={other} overlap={found} />}
        {!isCurrent && last && (
          <span className="quiet">
            The settings have changed. The columns and the selection are still those of the last overlap.
          </span>
        )}
      </div>
      {found && <NearestChart spaces={[space, other]} overlap={found} radius={radius} />}
    </form>
  );
}
