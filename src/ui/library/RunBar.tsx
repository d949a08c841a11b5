import { Button, Progress } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { X } from 'lucide-react';
import type { StreamProgress } from '../../model/library/streaming.ts';
import { countOf, formatCount, formatDuration } from '../../model/wording.ts';
import { discard, putAway, refreshRuns, resumeRun } from '../../state/library-runs.ts';
import { useStore, type Run } from '../../state/store.ts';
import { chooseFiles } from '../import/files.ts';
import { ConfirmButton } from '../shared/ConfirmButton.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import classes from './library.module.css';

const SMALL = { size: 'compact-xs', variant: 'default' };

/** The unfinished libraries, under the header. */
export function RunBar() {
  const runs = useStore((state) => state.runs);
  // Another tab may have taken one further.
  useWindowEvent('focus', () => void refreshRuns().catch(() => {}));
  return (
    <section className={classes.runs} aria-label="Unfinished libraries">
      {runs.map((run) => !run.isPutAway && <RunRow key={run.id} run={run} canPutAway />)}
    </section>
  );
}

function figuresOf({ fraction, read, rejected, rate, secondsLeft }: StreamProgress, isMoving: boolean): string {
  return [
    `${Math.floor(100 * fraction)}%`,
    `${countOf(read, 'record')} read`,
    `${formatCount(rejected)} rejected`,
    isMoving && rate && `${formatCount(Number(rate.toPrecision(2)))} a second`,
    isMoving && secondsLeft !== undefined && `about ${formatDuration(secondsLeft)} left in this stage`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function RunRow({ run, canPutAway }: { run: Run; canPutAway?: boolean }) {
  const job = useStore(({ jobs }) => jobs.find(({ id }) => id === run.jobId));
  const progress = job?.progress && 'phase' in job.progress ? (job.progress as StreamProgress) : run.progress;
  const isHere = run.jobId !== undefined;
  const rest = isHere ? 'Pausing' : run.isRunning ? 'Running in another tab' : run.fault ? 'Stopped' : 'Paused';
  return (
    <div className={classes.run} role="group" aria-label={run.name}>
      <b className="clipped" title={run.name}>
        {run.name}
      </b>
      <span role="status">{job ? progress.stage : `${rest}: ${progress.stage}`}</span>
      <Progress
        value={100 * progress.fraction}
        color={job ? undefined : 'gray'}
        bg="var(--bar)"
        w={110}
        size="sm"
        transitionDuration={0}
        aria-label={progress.stage}
      />
      <span className="quiet">{figuresOf(progress, job !== undefined)}</span>
      <div className={classes.actions}>
        {isHere ? (
          <Button {...SMALL} disabled={!job} onClick={job?.cancel}>
            Pause
          </Button>
        ) : (
          <Resume run={run} />
        )}
        <ConfirmButton
          label="Discard"
          confirmation="Discard all it wrote"
          disabled={isHere || run.isRunning}
          onConfirm={() => void discard(run)}
        />
        {canPutAway && !isHere && (
          <IconButton
            icon={X}
            size="sm"
            label="Put away"
            hint="it stays under Libraries"
            onClick={() => putAway(run)}
          />
        )}
      </div>
      {canPutAway && job && (
        <span className={`quiet ${classes.next}`}>
          A map of its clusters comes at the end. Meanwhile you can work on other files, or pause and resume another
          day.
        </span>
      )}
      {run.fault && (
        <span className={classes.fault} role="alert">
          {run.fault}
        </span>
      )}
    </div>
  );
}

function Resume({ run }: { run: Run }) {
  if (!run.needsFiles)
    return (
      <Button size="compact-xs" disabled={run.isRunning} onClick={() => resumeRun(run)}>
        Resume
      </Button>
    );
  const take = (files: File[]) => resumeRun(run, files);
  return (
    <>
      <Button size="compact-xs" onClick={() => chooseFiles({ multiple: true }, take)}>
        Choose the {run.files.length > 1 ? 'files' : 'file'} again
      </Button>
      {run.files.length > 1 && (
        <Button {...SMALL} onClick={() => chooseFiles({ webkitdirectory: true }, take)}>
          Choose their folder
        </Button>
      )}
    </>
  );
}
