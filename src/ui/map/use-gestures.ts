import { useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import type { Point } from '../../map/camera.ts';
import { boxCorners } from '../../map/hit-test.ts';
import type { SelectionMode } from '../../model/selection.ts';
import { modeOfKeys } from '../shared/selection-mode.ts';

export type Tool = 'pan' | 'lasso' | 'box';

/** Points are on the screen. `mode` is what the held keys ask for, if anything. */
interface Listener {
  onHover(point: Point | undefined): void;
  onClick(point: Point, mode?: SelectionMode): void;
  onDoubleClick(point: Point): void;
  onOutline(points: Point[], mode?: SelectionMode): void;
}

interface Press {
  readonly path: Point[];
  readonly outlines: boolean;
  readonly mode?: SelectionMode;
  dragged: boolean;
}

/** Pixels that the pointer may slip during a click. */
const SLIP = 4;

function pointOf(event: MouseEvent): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** Turns pointer events into hovers, clicks and outlines. A plain drag with the pan tool is left to deck.gl. */
export function useGestures(tool: Tool, listener: Listener) {
  const press = useRef<Press>(null);
  /** A double click's own place is cut to whole pixels, and so may miss the dot that its clicks reached. */
  const lifted = useRef<Point>([0, 0]);
  const [outline, setOutline] = useState<Point[]>();
  const shapeOf = (path: Point[]) => (tool === 'box' ? boxCorners(path[0], path[path.length - 1]) : [...path]);

  function end() {
    press.current = null;
    setOutline(undefined);
  }

  const handlers = {
    onPointerDownCapture(event: PointerEvent) {
      if (event.button !== 0 || !event.isPrimary) return end();
      const mode = modeOfKeys(event);
      press.current = { path: [pointOf(event)], outlines: tool !== 'pan' || mode !== undefined, mode, dragged: false };
      if (!press.current.outlines) return;
      // Before deck.gl sees it and starts to pan.
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event: PointerEvent) {
      const point = pointOf(event);
      const { current } = press;
      if (!current || event.buttons === 0) return listener.onHover(point);
      current.dragged ||= Math.hypot(point[0] - current.path[0][0], point[1] - current.path[0][1]) > SLIP;
      if (!current.dragged) return;
      listener.onHover(undefined);
      current.path.push(point);
      if (current.outlines) setOutline(shapeOf(current.path));
    },
    onPointerUp(event: PointerEvent) {
      const { current } = press;
      end();
      lifted.current = pointOf(event);
      if (current && !current.dragged) listener.onClick(lifted.current, current.mode);
      else if (current?.outlines) listener.onOutline(shapeOf(current.path), current.mode);
    },
    onDoubleClick: (event: MouseEvent) => modeOfKeys(event) ?? listener.onDoubleClick(lifted.current),
    onPointerCancel: end,
    onPointerLeave: () => listener.onHover(undefined),
    onWheel: () => listener.onHover(undefined),
  };
  return { outline, cancel: end, handlers };
}
