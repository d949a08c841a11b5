import { useCallback, useEffect, useState } from 'react';
import { MapCanvas, type Frame } from '../../map/map-canvas.ts';
import type { Scene } from '../../map/scene.ts';
import type { Pose, Sheet } from '../../model/sheet.ts';
import { gazeOf, setGaze } from '../../state/gaze.ts';
import { showError } from '../../state/notices.ts';
import { currentMap, markDrawn, pictureOf } from '../../state/picture.ts';
import { getState, mapJob, useStore, visibleSheet, type State } from '../../state/store.ts';

/** The page's one map. */
export const mapCanvas = new MapCanvas();

/** The job whose layout is moving on the screen. */
function movingLayout(state: State, sheet: Sheet | undefined): number | undefined {
  return sheet && !sheet.axes ? mapJob(state, sheet.space.id)?.id : undefined;
}

/** A pose on a layout that is still moving is not worth keeping. */
function onPose(pose: Pose | undefined): void {
  const sheet = visibleSheet(getState());
  if (sheet && movingLayout(getState(), sheet) === undefined) setGaze(sheet.space, { pose });
}

function onError(error: Error): void {
  showError('The map could not be drawn')(error);
  // Or a script would wait for this picture for ever.
  markDrawn(pictureOf(getState())?.x);
}

/** Puts the map in the element that takes `ref`, and keeps it showing the scene from where the user last looked. */
export function useMapCanvas(scene: Scene | undefined, sheet: Sheet | undefined) {
  const [frame, setFrame] = useState<Frame>();
  const ref = useCallback(
    (parent: HTMLDivElement) => mapCanvas.mount(parent, { onFrame: setFrame, onPose, onError }),
    [],
  );
  useEffect(() => mapCanvas.setScene(scene), [scene]);

  const space = sheet?.space;
  const job = useStore((state) => movingLayout(state, sheet));
  const pose = useStore((state) => (space && job === undefined ? gazeOf(space, state).pose : undefined));
  const layout = job ?? sheet?.axes ?? (space && currentMap(space)?.x);
  useEffect(() => mapCanvas.setPose(layout === undefined ? undefined : pose), [layout, pose]);

  useEffect(() => {
    markDrawn(frame?.scene.x);
    return () => markDrawn(undefined);
  }, [frame?.scene.x]);
  return { ref, frame };
}
