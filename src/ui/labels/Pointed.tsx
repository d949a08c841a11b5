// What is shown for the label under the pointer, or in focus.

import { useMemo } from 'react';
import { toScreen, type Camera, type Point } from '../../map/camera.ts';
import { overlaps, type PlacedLabel } from '../../map/labels.ts';
import { clusterAt } from '../../model/library/top-map.ts';
import type { Coordinates } from '../../model/results.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { QueryPicture } from '../search/QueryPicture.tsx';
import classes from './labels.module.css';

/** Pixels. */
const CARD = { width: 216, height: 166 };
const GAP = 6;
const SIDES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** The outermost of the rows in 32 directions. */
export function Hull({ rows, map: { x, y }, camera }: { rows: Uint32Array; map: Coordinates; camera: Camera }) {
  const corners = useMemo(
    () =>
      Array.from({ length: 32 }, (_, i) => {
        const [across, up] = [Math.cos((i * Math.PI) / 16), Math.sin((i * Math.PI) / 16)];
        return rows.reduce((far, row) => (across * (x[row] - x[far]) + up * (y[row] - y[far]) > 0 ? row : far));
      }),
    [rows, x, y],
  );
  return <polygon className={classes.hull} points={corners.map((row) => toScreen(camera, x[row], y[row])).join(' ')} />;
}

/** Beside the label, and as far from its region as the view allows. */
function centerFor(placed: PlacedLabel, camera: Camera): Point {
  const { anchor, center } = placed;
  const along = (axis: 0 | 1, side: 'width' | 'height', way: Point) => {
    const wanted = center[axis] + way[axis] * ((placed[side] + CARD[side]) / 2 + GAP);
    return Math.max(CARD[side] / 2, Math.min(camera[side] - CARD[side] / 2, wanted));
  };
  const merit = (place: Point) =>
    overlaps({ ...CARD, center: place }, placed) ? 0 : Math.hypot(place[0] - anchor[0], place[1] - anchor[1]);
  const places = SIDES.map((way): Point => [along(0, 'width', way), along(1, 'height', way)]);
  return places.reduce((best, place) => (merit(place) > merit(best) ? place : best));
}

export function Enlarged({ space, placed, camera }: { space: Space; placed: PlacedLabel; camera: Camera }) {
  const { label, tally } = placed;
  const [x, y] = centerFor(placed, camera);
  return (
    <div
      className={classes.enlarged}
      style={{ left: x - CARD.width / 2, top: y - CARD.height / 2, width: CARD.width }}
      role="tooltip"
    >
      <QueryPicture kind="substructure" text={label.fragment.smiles} width={CARD.width - 16} height={94} alt="" bare />
      <span>
        {tally.isEstimate && 'An estimated '}
        <b>{formatCount(tally.count)}</b> of the {formatCount(tally.of)}{' '}
        {clusterAt(space, label.anchor) ? 'cluster centres' : 'molecules'} {tally.of < label.rows.length && 'shown '}in
        this region contain it.
      </span>
      <span className="quiet">Click to select the region.</span>
    </div>
  );
}
