import { Button } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { cardAt } from '../../map/cards.ts';
import { toMap, type Point } from '../../map/camera.ts';
import { nearestRow, rowsInPolygon } from '../../map/hit-test.ts';
import { DARK, LIGHT } from '../../map/palette.ts';
import { scaleOf, type Scale } from '../../map/scale.ts';
import type { Scene } from '../../map/scene.ts';
import type { SelectionMode } from '../../model/selection.ts';
import { columnOf } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { requestOf } from '../../state/lookups.ts';
import { pictureOf } from '../../state/picture.ts';
import { clearSelection, focusOn, pointAt, rowsOf, select } from '../../state/selection.ts';
import { remap } from '../../state/spaces.ts';
import { mapJob, useStore, type Channel, type Sheet } from '../../state/store.ts';
import { useDark } from '../shared/use-dark.ts';
import { Legend } from './Legend.tsx';
import classes from './map.module.css';
import { MapToolbar } from './MapToolbar.tsx';
import { MapTools } from './MapTools.tsx';
import { Overlay } from './Overlay.tsx';
import { useGestures, type Tool } from './use-gestures.ts';
import { useMapCanvas } from './use-map-canvas.ts';

/** Pixels from a point within which the pointer means it. */
const REACH = 10;

/** `sheet` is absent while a file's first picture is shown. */
export function MapPanel({ sheet, folds }: { sheet?: Sheet; folds: ReactNode }) {
  const scene = useScene(sheet);
  const { ref, canvas, frame } = useMapCanvas(scene);
  const [tool, setTool] = useState<Tool>('pan');
  const [mode, setMode] = useState<SelectionMode>('replace');
  const [hovered, setHovered] = useState<number>();
  const spaceId = sheet?.space.id;
  const focus = useStore((state) => (spaceId === undefined ? undefined : state.focus[spaceId]));

  // The last frame can be of another space for a moment, and then its rows must not be used.
  const live = sheet && frame?.scene.states && frame.scene.molecules === sheet.space.molecules ? frame : undefined;

  function rowAt(point: Point): number | undefined {
    if (!live?.scene.states) return undefined;
    const { camera, cards } = live;
    return (
      cardAt(cards, point)?.row ?? nearestRow(live.scene, live.scene.states, toMap(camera, point), REACH / camera.scale)
    );
  }

  const { outline, handlers } = useGestures(tool, {
    onHover(point) {
      const row = point && rowAt(point);
      setHovered(row);
      pointAt(row);
    },
    onClick(point, keyMode = mode) {
      const row = rowAt(point);
      if (row !== undefined) focusOn(row);
      select(row === undefined ? [] : [row], keyMode);
    },
    onOutline(points, keyMode = mode) {
      if (!live) return;
      const polygon = points.map((point) => toMap(live.camera, point));
      select(rowsInPolygon(live.scene, polygon), keyMode, 'selected');
    },
  });

  useEffect(() => canvas?.fit(), [canvas, spaceId]);
  useEffect(() => {
    if (focus !== undefined) canvas?.reveal(focus);
  }, [canvas, focus]);
  useHotkeys([
    ['Escape', ({ target }) => isInDialog(target) || clearSelection(), { preventDefault: false }],
    ['mod+A', () => sheet && select(rowsOf(sheet).shown, 'replace')],
  ]);

  return (
    <section className={classes.panel} aria-label="Map">
      <MapToolbar sheet={sheet} folds={folds} />
      <div className={classes.stage}>
        <div
          ref={ref}
          className={classes.canvas}
          role="application"
          aria-label={frame ? `Map of ${countOf(frame.scene.x.length, 'molecule')}` : 'Empty map'}
          data-tool={tool}
          data-pointing={hovered !== undefined}
          {...handlers}
        />
        {live && sheet && <Overlay sheet={sheet} frame={live} focus={focus} hovered={hovered} outline={outline} />}
        {scene ? (
          <MapTools canvas={canvas} tool={tool} onTool={setTool} mode={mode} onMode={setMode} />
        ) : (
          <NoMap sheet={sheet} />
        )}
        {scene && <Legend scene={scene} binned={frame?.binned ?? false} />}
      </div>
    </section>
  );
}

function isInDialog(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('[role="dialog"], [role="menu"]') !== null;
}

function useScale(sheet: Sheet | undefined, channel: Channel | undefined): Scale | undefined {
  const column = sheet && channel && columnOf(sheet.space, channel.column);
  const log = channel?.log ?? false;
  return useMemo(() => column && scaleOf(column, log), [column, log]);
}

function useScene(sheet: Sheet | undefined): Scene | undefined {
  const picture = useStore(pictureOf);
  const theme = useDark() ? DARK : LIGHT;
  const color = useScale(sheet, sheet?.color);
  const size = useScale(sheet, sheet?.size);
  const states = sheet && rowsOf(sheet).states;
  const molecules = sheet?.space.molecules;
  return useMemo(() => {
    if (!picture) return undefined;
    const { x, y } = picture;
    // A load's first picture lacks the last molecules, so it gets no colours and takes no clicks.
    return x.length === states?.length ? { x, y, theme, molecules, states, color, size } : { x, y, theme };
  }, [picture, theme, molecules, states, color, size]);
}

function NoMap({ sheet }: { sheet?: Sheet }) {
  const busy = useStore((state) => !sheet || mapJob(state, sheet.space.id) !== undefined);
  if (busy || !sheet) return <div className={classes.empty}>{sheet ? 'Mapping…' : 'Reading…'}</div>;
  const { space } = sheet;
  if (space.size === 0)
    return (
      <div className={classes.empty}>
        No molecule could be loaded. The rejected records, at the bottom left, say why.
      </div>
    );
  return (
    <div className={classes.empty}>
      This space has no map yet.
      <Button onClick={() => remap(space, requestOf(space))}>Map it</Button>
    </div>
  );
}
