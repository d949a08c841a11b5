import { useCallback, useEffect, useState } from 'react';
import { MapCanvas, type Frame } from '../../map/map-canvas.ts';
import type { Scene } from '../../map/scene.ts';
import { showError } from '../../state/notices.ts';
import { markDrawn } from '../../state/picture.ts';

/** The page's one map. */
export const mapCanvas = new MapCanvas();

/** Puts the map in the element that takes `ref`, and keeps it showing the scene. */
export function useMapCanvas(scene: Scene | undefined) {
  const [frame, setFrame] = useState<Frame>();
  const ref = useCallback(
    (parent: HTMLDivElement) =>
      mapCanvas.mount(parent, { onFrame: setFrame, onError: showError('The map could not be drawn') }),
    [],
  );
  useEffect(() => mapCanvas.setScene(scene), [scene]);
  useEffect(() => {
    markDrawn(frame?.scene.x);
    return () => markDrawn(undefined);
  }, [frame?.scene.x]);
  return { ref, frame };
}
