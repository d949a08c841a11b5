import { useCallback, useEffect, useState } from 'react';
import { MapCanvas, type Frame } from '../../map/map-canvas.ts';
import type { Scene } from '../../map/scene.ts';
import type { Pose } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { gazeOf, setGaze } from '../../state/gaze.ts';
import { showError } from '../../state/notices.ts';
import { currentMap, markDrawn, pictureOf } from '../../state/picture.ts';
import { getState, mapJob, useStore, visibleSheet } from '../../state/store.ts';

/** The page's one map. */
export const mapCanvas = new MapCanvas();

/** A pose on a layout that is still moving is not worth keeping. */
function onPose(pose: Pose | undefined): void {
  const space = visibleSheet(getState())?.space;
  if (space && !mapJob(getState(), space.id)) setGaze(space, { pose });
}

function onError(error: Error): void {
  showError('The map could not be drawn')(error);
  // Or a script would wait for this picture for ever.
  markDrawn(pictureOf(getState())?.x);
}

/** Puts the map in the element that takes `ref`, and keeps it showing the scene from where the user last looked. */
export function useMapCanvas(scene: Scene | undefined, space: Space | undefined) {
  const [frame, setFrame] = useState<Frame>();
  const ref = useCallback(
    (parent: HTMLDivElement) => mapCanvas.mount(parent, { onFrame: setFrame, onPose, onError }),
    [],
  );
  useEffect(() => mapCanvas.setScene(scene), [scene]);

  const job = useStore((state) => space && mapJob(state, space.id)?.id);
  const pose = useStore((state) => (space && job === undefined ? gazeOf(space, state).pose : undefined));
  const layout = job ?? (space && currentMap(space)?.x);
  useEffect(() => mapCanvas.setPose(layout === undefined ? undefined : pose), [layout, pose]);

  useEffect(() => {
    markDrawn(frame?.scene.x);
    return () => markDrawn(undefined);
  }, [frame?.scene.x]);
  return { ref, frame };
}
