import { useCallback, useEffect, useState } from 'react';
import { MapCanvas, type Frame } from '../../map/map-canvas.ts';
import type { Scene } from '../../map/scene.ts';
import { showError } from '../../state/notices.ts';
import { markDrawn } from '../../state/picture.ts';

/** Puts a map in the element that takes `ref`, and keeps it showing the scene. */
export function useMapCanvas(scene: Scene | undefined) {
  const [canvas, setCanvas] = useState<MapCanvas>();
  const [frame, setFrame] = useState<Frame>();

  const ref = useCallback((parent: HTMLDivElement) => {
    const created = new MapCanvas(parent, { onFrame: setFrame, onError: showError('The map could not be drawn') });
    setCanvas(created);
    return () => {
      created.destroy();
      markDrawn(undefined);
    };
  }, []);

  useEffect(() => canvas?.setScene(scene), [canvas, scene]);
  useEffect(() => markDrawn(frame?.scene.x), [frame]);
  return { ref, canvas, frame };
}
