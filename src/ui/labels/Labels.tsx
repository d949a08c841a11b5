import { memo, useEffect, useMemo, useState } from 'react';
import { toScreen, type Camera, type Point } from '../../map/camera.ts';
import { CAPTION, captionOf, carryLabels, footOf, placeLabels, REST, type PlacedLabel } from '../../map/labels.ts';
import type { Frame } from '../../map/map-canvas.ts';
import type { Space } from '../../model/space.ts';
import { QueryPicture } from '../search/QueryPicture.tsx';
import { modeOfKeys } from '../shared/selection-mode.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from './labels.module.css';
import { Enlarged, Hull } from './Pointed.tsx';
import { pointAtLabel, selectRegion } from './pointing.ts';
import { useShownLabels } from './shown-labels.ts';
import { useLabels } from './use-labels.ts';
import { useObstacles } from './use-obstacles.ts';

interface Props {
  readonly space: Space;
  readonly passing: Uint8Array;
  readonly frame: Frame;
}

/** Molecules. The share in a larger region stays an estimate. */
const MOST_SEARCHED = 25_000;

/** The camera as it last came to rest. A drag is never at rest, however far apart its frames are. */
function useRested(camera: Camera, isDragged = false): Camera {
  const [rested, setRested] = useState(camera);
  useEffect(() => {
    const timer = isDragged ? undefined : setTimeout(() => setRested(camera), REST);
    return () => clearTimeout(timer);
  }, [camera, isDragged]);
  return rested;
}

/** Give it a new key for each map. */
export const Labels = memo(function Labels({ space, passing, frame }: Props) {
  const { molecules } = space;
  const { scene } = frame;
  const camera = useKeyed(frame.camera, JSON.stringify(frame.camera));
  const map = useMemo(() => ({ x: scene.x, y: scene.y }), [scene.x, scene.y]);
  const isYielding = frame.cards.length > 0;
  const view = useRested(camera, frame.isDragged);
  const mayWork = !isYielding && view === camera;
  const { labels, makeExact, isComplete, hasFailed } = useLabels(molecules, map, mayWork ? view : undefined);

  const { ref, obstacles } = useObstacles();
  const placed = useMemo(
    () => placeLabels(labels, passing, { map, camera: view, obstacles }, useShownLabels.getState().shown),
    [labels, passing, map, view, obstacles],
  );
  const estimate = placed.find(({ tally, label }) => tally.isEstimate && label.rows.length <= MOST_SEARCHED)?.label;
  useEffect(() => (mayWork ? estimate && makeExact(estimate) : undefined), [mayWork, estimate, makeExact]);

  const shown = useMemo(
    () => (isYielding ? [] : carryLabels(placed, { map, camera, obstacles })),
    [isYielding, placed, map, camera, obstacles],
  );
  const areFinal = isYielding || hasFailed || (mayWork && isComplete && !estimate);
  useEffect(() => {
    useShownLabels.setState({ shown, areFinal });
    return () => useShownLabels.setState({ shown: [], areFinal: false });
  }, [shown, areFinal]);
  const pointed = useShownLabels((state) => shown.find(({ label }) => label.rows === state.pointed));

  // A pan moves the slide and nothing on it, so the browser need not draw the labels again.
  const [x, y] = toScreen(camera, view.centerX, view.centerY);
  const panned = [Math.round(x - view.width / 2), Math.round(y - view.height / 2)];
  const onSlide = (point: Point) => point.map((value, axis) => Math.round(8 * (value - panned[axis])) / 8);

  return (
    <div ref={ref} className={classes.layer} role="group" aria-label="Chemical labels" aria-busy={!areFinal}>
      <svg aria-hidden>{pointed && <Hull rows={pointed.label.rows} map={map} camera={camera} />}</svg>
      <div className={classes.slide} style={{ translate: `${panned[0]}px ${panned[1]}px` }}>
        <svg aria-hidden>
          {shown.map((each) => {
            const [anchor, foot] = [each.anchor, footOf(each)].map(onSlide);
            return (
              <g key={keyOf(each)} className={classes.leader}>
                <polyline points={[anchor, foot].join(' ')} />
                <circle cx={anchor[0]} cy={anchor[1]} r={3} />
              </g>
            );
          })}
        </svg>
        {shown.map((each) => {
          const { label, tally, center, width, height } = each;
          const [left, top] = onSlide([center[0] - width / 2, center[1] - height / 2]).map(Math.round);
          return <Tag key={keyOf(each)} {...{ label, tally, left, top, width, height }} isPointed={each === pointed} />;
        })}
      </div>
      {pointed && <Enlarged space={space} placed={pointed} camera={camera} />}
    </div>
  );
});

const keyOf = ({ label }: PlacedLabel) => `${label.anchor} ${label.fragment.smiles}`;

type TagProps = Pick<PlacedLabel, 'label' | 'tally' | 'width' | 'height'> & {
  left: number;
  top: number;
  isPointed: boolean;
};

const Tag = memo(function Tag({ label, tally, left, top, width, height, isPointed }: TagProps) {
  const { smiles } = label.fragment;
  return (
    <button
      type="button"
      className={classes.tag}
      style={{ width, height, left, top }}
      aria-label={`Select the region in which ${captionOf(tally)} contain ${smiles}`}
      data-pointed={isPointed}
      onClick={(event) => selectRegion(label, modeOfKeys(event) ?? 'replace')}
      onFocus={() => pointAtLabel(label)}
      onBlur={() => pointAtLabel(undefined)}
    >
      <QueryPicture kind="substructure" text={smiles} width={width} height={height - CAPTION} alt="" bare />
      <span>{captionOf(tally)}</span>
    </button>
  );
});
