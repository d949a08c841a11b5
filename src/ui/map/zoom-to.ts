import { gather } from '../../model/arrays.ts';
import type { Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { setGaze } from '../../state/gaze.ts';
import { mapCanvas } from './use-map-canvas.ts';

/** Of the view. The rest leaves room for structures and labels at the edge. */
const FILLED = 0.6;

/** Moves the map so that some rows fill the view. Rows that all lie at one place are only brought to its middle. */
export function zoomTo(space: Space, rows: Uint32Array): void {
  if (mapCanvas.frame?.scene.molecules !== space.molecules) return;
  const { scene, camera } = mapCanvas.frame;
  const [across, up] = [extentOf(gather(scene.x, rows)), extentOf(gather(scene.y, rows))];
  if (across.min > across.max) return;
  const fitting = Math.min(
    camera.width / (across.max - across.min),
    camera.height / camera.stretch / (up.max - up.min),
  );
  const scale = Number.isFinite(fitting) ? FILLED * fitting : camera.scale;
  setGaze(space, { pose: { centerX: (across.min + across.max) / 2, centerY: (up.min + up.max) / 2, scale } });
}
