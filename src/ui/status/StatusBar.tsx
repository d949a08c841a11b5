import { Button, Progress } from '@mantine/core';
import { useEffect, useState } from 'react';
import { formatDuration } from '../../model/wording.ts';
import { useStore, type Job } from '../../state/store.ts';
import { AutosaveStatus } from '../keeping/AutosaveStatus.tsx';
import { LoadReport } from './LoadReport.tsx';
import classes from './status.module.css';

/** Milliseconds. A quicker job would only flicker. */
const SHOW_AFTER = 250;

export function StatusBar() {
  return (
    <footer className={classes.bar}>
      <LoadReport />
      <span className="spacer" />
      <Jobs />
      <OfflineUse />
      <AutosaveStatus />
      <a className="quiet" href="licences.txt" target="_blank">
        Licences
      </a>
    </footer>
  );
}

function OfflineUse() {
  const worksOffline = useStore((state) => state.worksOffline);
  if (worksOffline === undefined) return null;
  if (!worksOffline) return <span className="quiet">Not stored for offline use</span>;
  return (
    <span className="quiet" title="This browser has stored all of Molscape. The same address opens without a network.">
      Works offline
    </span>
  );
}

/** By themselves, so that a job of a few milliseconds does not pay for drawing the whole bar twice. */
function Jobs() {
  const jobs = useStore((state) => state.jobs);
  // A library in the making has a bar of its own.
  const runs = useStore((state) => state.runs);
  return jobs
    .filter(({ id }) => !runs.some(({ jobId }) => jobId === id))
    .map((job) => <JobProgress key={job.id} job={job} />);
}

function JobProgress({ job: { label, progress, secondsLeft, cancel, target } }: { job: Job }) {
  const [shown, setShown] = useState(target !== undefined);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), SHOW_AFTER);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;

  const percent = Math.floor(100 * (progress?.fraction ?? 0));
  return (
    <div className={classes.job}>
      <span className="quiet clipped">{label}</span>
      {progress && (
        <>
          <span>{progress.stage}</span>
          <Progress value={percent} w={110} size="sm" transitionDuration={0} aria-label={progress.stage} />
          <span className={classes.figures}>
            {percent}%{secondsLeft !== undefined && ` · about ${formatDuration(secondsLeft)} left`}
          </span>
        </>
      )}
      <Button size="compact-xs" variant="default" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}
