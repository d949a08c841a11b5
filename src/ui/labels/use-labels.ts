import { useCallback, useEffect, useMemo, useState } from 'react';
import { toMap, type Camera } from '../../map/camera.ts';
import { areNested, type Label } from '../../model/maps/explanation.ts';
import type { Coordinates } from '../../model/results.ts';
import type { Molecules } from '../../model/space.ts';
import { giveWay, type Task } from '../../model/task.ts';
import { exactLabel, latestLabel, levelAt, surveyLabels } from '../../state/explaining.ts';
import { showError } from '../../state/notices.ts';

/** Square pixels of the view for each label that is looked for, and for each region that is tried. */
const ROOM = { label: 16_000, region: 3500 };
/** Milliseconds between arrivals, so that labels come in a few groups and not one by one. */
const INTERVAL = 700;

/** For an effect: it returns the function that cancels the work. */
function start(onFail: (hasFailed: true) => void, work: (task: Task) => Promise<void>): () => void {
  const controller = new AbortController();
  const signal = giveWay(controller.signal);
  work({ signal, report: () => {} }).catch((error: unknown) => {
    if (signal.aborted) return;
    showError('The map could not be labelled')(error);
    onFail(true);
  });
  return () => controller.abort();
}

/** The labels that suit a view. Those of the last view stay until their regions have new ones. With no view, it rests. */
export function useLabels(molecules: Molecules, map: Coordinates, camera: Camera | undefined) {
  const [found, setFound] = useState<{ labels: readonly Label[]; camera?: Camera }>({ labels: [] });
  const [hasFailed, setFailed] = useState(false);
  useEffect(
    () =>
      camera &&
      start(setFailed, async (task) => {
        const { width, height, scale } = camera;
        const [[left, top], [right, bottom]] = [toMap(camera, [0, 0]), toMap(camera, [width, height])];
        const most = { labels: (width * height) / ROOM.label, regions: (width * height) / ROOM.region };
        const survey = { level: levelAt(map, scale), view: { left, right, bottom, top }, most };
        const fresh: Label[] = [];
        let due = performance.now() + INTERVAL;
        for await (const label of surveyLabels(molecules, map, survey, task)) {
          fresh.push(label);
          if (performance.now() < due || task.signal.aborted) continue;
          due = performance.now() + INTERVAL;
          const soFar = [...fresh];
          setFound(({ labels }) => ({
            labels: [...soFar, ...labels.filter((old) => !soFar.some((each) => areNested(old, each)))],
          }));
        }
        if (!task.signal.aborted) setFound({ labels: fresh, camera });
      }),
    [molecules, map, camera],
  );
  /** Searches the whole region of a label that is an estimate. */
  const makeExact = useCallback(
    (estimate: Label) =>
      start(setFailed, async (task) => {
        await exactLabel(molecules, estimate, task);
        setFound((last) => ({ ...last }));
      }),
    [molecules],
  );
  const labels = useMemo(() => found.labels.flatMap((label) => latestLabel(label) ?? []), [found]);
  return { labels, makeExact, isComplete: found.camera === camera, hasFailed };
}
