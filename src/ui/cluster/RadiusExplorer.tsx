import { Button, NumberInput, Slider } from '@mantine/core';
import { useCallback, useState } from 'react';
import { radius as parameter } from '../../methods/clusterings/leaders.ts';
import type { Measure } from '../../methods/measure.ts';
import { faultOf } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { findCounts, findSurvey, MOST_SURVEYED, type RadiusMethod, type Score } from '../../state/radius.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from './radius.module.css';
import { Counts, Examples, Failure } from './RadiusReadings.tsx';

interface Props {
  readonly space: Space;
  readonly measure: Measure;
  readonly method: RadiusMethod;
  readonly score?: Score;
  readonly radius: number;
  readonly onChange: (radius: number) => void;
}

const STEPS = 100;

/** The latest value that was not undefined, so that the screen does not flicker while the next is worked out. */
function useLatest<T>(value: T | undefined): T | undefined {
  const [held, setHeld] = useState(value);
  if (value !== undefined && value !== held) setHeld(value);
  return value ?? held;
}

/** After a cancel, it starts afresh on request. */
export function RadiusExplorer(props: Props) {
  const [attempt, setAttempt] = useState(0);
  return <Explorer key={attempt} {...props} onRetry={() => setAttempt(attempt + 1)} />;
}

function Explorer({ space, method, radius, onChange, onRetry, ...given }: Props & { onRetry: () => void }) {
  const measure = useKeyed(given.measure, JSON.stringify(given.measure));
  const score = useKeyed(given.score, JSON.stringify(given.score ?? null));
  const [wholeOf, setWholeOf] = useState<Measure>();
  /** What is half typed, such as `0.`, until the field is left. */
  const [typed, setTyped] = useState<number | string>();

  const isWhole = wholeOf === measure;
  const ask = useCallback(
    (signal: AbortSignal) => findSurvey(space, measure, isWhole, signal),
    [space, measure, isWhole],
  );
  const surveyed = useAnswer(ask);
  const survey = surveyed.value;
  const count = useCallback(
    async (signal: AbortSignal) => survey && findCounts(space, survey, { method, measure, score, radius }, signal),
    [space, survey, method, measure, score, radius],
  );
  const counted = useAnswer(count);
  const counts = useLatest(counted.value);
  const widest = useLatest(survey?.widest) ?? 1;
  const error = surveyed.error ?? counted.error;

  function type(value: number | string) {
    setTyped(value);
    const number = Number.parseFloat(String(value));
    if (!faultOf(parameter, number)) onChange(number);
  }
  return (
    <div className={classes.explorer} role="group" aria-label="Choose a radius">
      <NumberInput
        label={parameter.label}
        description={parameter.help}
        value={typed ?? radius}
        onChange={type}
        onBlur={() => setTyped(undefined)}
        min={0}
        step={widest / STEPS}
        allowNegative={false}
      />
      <Slider
        thumbLabel="Radius slider"
        size="sm"
        label={null}
        max={widest}
        step={widest / STEPS}
        value={Math.min(radius, widest)}
        onChange={(value) => {
          setTyped(undefined);
          onChange(value);
        }}
      />
      {error === undefined ? (
        <Counts counts={survey && counts} isStale={!counted.value} sample={survey?.sample?.length} size={space.size} />
      ) : (
        <Failure error={error} onRetry={onRetry} />
      )}
      {survey?.sample && space.size <= MOST_SURVEYED && (
        <Button variant="default" size="compact-xs" onClick={() => setWholeOf(measure)}>
          Count on all {formatCount(space.size)}
        </Button>
      )}
      {survey && <Examples survey={survey} radius={radius} />}
    </div>
  );
}
