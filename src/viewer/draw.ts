// One frame on a plain 2D canvas, from the same markers and images as the page's map.

import type { Camera } from '../map/camera.ts';
import type { Markers } from '../map/markers.ts';
import type { Coat, Image } from '../map/painter.ts';

function drawImage(
  context: CanvasRenderingContext2D,
  { raster: { pixels, columns, rows, side }, corner }: Image,
): void {
  const canvas = new OffscreenCanvas(columns, rows);
  canvas.getContext('2d')?.putImageData(new ImageData(pixels, columns, rows), 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(canvas, ...corner, columns * side, rows * side);
}

function drawMarkers(context: CanvasRenderingContext2D, { length, shapes, colors }: Markers, camera: Camera): void {
  for (let at = 0; at < 4 * length; at += 4) {
    const [x, y] = [camera.width / 2 + shapes[at] * camera.scale, camera.height / 2 - shapes[at + 1] * camera.scale];
    context.fillStyle = `rgba(${colors[at]},${colors[at + 1]},${colors[at + 2]},${colors[at + 3] / 255})`;
    context.beginPath();
    context.arc(x, y, (shapes[at + 2] - shapes[at + 3]) / 2, 0, 2 * Math.PI);
    context.fill();
    if (shapes[at + 3] > 0) context.stroke();
  }
}

/** Outlines get the context's `strokeStyle`. */
export function drawCoats(context: CanvasRenderingContext2D, coats: readonly Coat[], camera: Camera): void {
  for (const coat of coats) {
    if ('markers' in coat) drawMarkers(context, coat.markers, camera);
    else drawImage(context, coat);
  }
}
