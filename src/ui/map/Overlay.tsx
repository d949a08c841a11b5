import { useEffect } from 'react';
import { toScreen, type Point } from '../../map/camera.ts';
import type { Frame } from '../../map/map-canvas.ts';
import { colorOf } from '../../map/palette.ts';
import { cellText } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import { clusterAt } from '../../model/library/top-map.ts';
import { FILTERED_OUT, SELECTED } from '../../model/selection.ts';
import type { Sheet } from '../../model/sheet.ts';
import { countOf } from '../../model/wording.ts';
import { useStore } from '../../state/store.ts';
import { useObstacles } from '../labels/use-obstacles.ts';
import { ChannelValues } from '../shared/ChannelValues.tsx';
import { RowStructure } from '../shared/Structure.tsx';
import classes from './map.module.css';
import { mapCanvas } from './use-map-canvas.ts';

interface Props {
  readonly sheet: Sheet;
  readonly frame: Frame;
  readonly focus?: number;
  readonly hovered?: number;
  readonly outline?: readonly Point[];
}

/** Pixels. */
const HOVER_CARD = { width: 216, height: 210, offset: 14 };
const REACTION_HOVER_CARD = { ...HOVER_CARD, width: 376, height: 244 };
const CLUSTER_LINES = 28;
const PLAIN_HOVER_CARD = { ...HOVER_CARD, width: 160, height: 74 };

/** All that lies over the points: structures, rings, the lasso and the hover card. */
export function Overlay({ sheet, frame: { scene, camera, cards }, focus, hovered, outline }: Props) {
  const { space } = sheet;
  const pointed = useStore((state) => state.pointed);
  const { ref, obstacles } = useObstacles();
  useEffect(() => mapCanvas.setObstacles(obstacles), [obstacles]);
  const placeOf = (row: number) => toScreen(camera, scene.x[row], scene.y[row]);

  function ring(row: number | undefined, radius: number) {
    if (row === undefined || Number.isNaN(scene.x[row])) return null;
    if (cards.some((card) => card.row === row && card.center === card.anchor)) return null;
    const [cx, cy] = placeOf(row);
    return ['var(--ground)', 'var(--ink)'].map((stroke, layer) => (
      <circle key={stroke} cx={cx} cy={cy} r={radius} fill="none" stroke={stroke} strokeWidth={layer ? 2 : 5} />
    ));
  }

  function hoverCard(row: number) {
    const { width, height, offset } = can(space, 'react')
      ? REACTION_HOVER_CARD
      : can(space, 'draw')
        ? HOVER_CARD
        : PLAIN_HOVER_CARD;
    const [x, y] = placeOf(row);
    const cluster = clusterAt(space, row);
    // It keeps to the outer side if it can, since most lines to neighbours lead inwards.
    const goesRight = x + offset + width < camera.width && (x > camera.width / 2 || x < offset + width);
    const left = goesRight ? x + offset : Math.max(0, x - offset - width);
    const top = Math.max(4, Math.min(y - height / 2, camera.height - height - (cluster ? CLUSTER_LINES : 0)));
    return (
      <div className={classes.hoverCard} style={{ left, top, width }} role="tooltip">
        {cluster && (
          <b>
            Cluster {cluster.id} · {countOf(cluster.count, 'molecule')}
          </b>
        )}
        <RowStructure
          molecules={space.molecules}
          row={row}
          width={width - 16}
          height={height - PLAIN_HOVER_CARD.height}
          priority="urgent"
        />
        <b className="clipped">{cellText(space.ids, row)}</b>
        <ChannelValues sheet={sheet} row={row} />
        {scene.states?.[row] === FILTERED_OUT && <span className="quiet">Filtered out</span>}
      </div>
    );
  }

  return (
    <div ref={ref} className={classes.overlay}>
      <svg aria-hidden>
        {cards.map(({ row, anchor, center }) => (
          <polyline key={row} points={[anchor, center].join(' ')} stroke="var(--quiet)" strokeDasharray="2 2" />
        ))}
      </svg>
      {cards.map(({ row, center, count, width, height }) => (
        <div
          key={row}
          className={classes.card}
          data-selected={scene.states?.[row] === SELECTED}
          data-current={row === focus || row === pointed}
          style={{
            left: center[0],
            top: center[1],
            borderColor: colorOf(scene.color, scene.color?.levels[row] ?? 0, scene.theme),
          }}
        >
          <RowStructure molecules={space.molecules} row={row} width={width - 4} height={height - 4} />
          {count > 1 && <span className={classes.stack}>×{count}</span>}
        </div>
      ))}
      <svg aria-hidden>
        {ring(focus, 9)}
        {ring(pointed, 6)}
        {outline && <polygon className={classes.outline} points={outline.join(' ')} />}
      </svg>
      {hovered !== undefined && hovered === pointed && !Number.isNaN(scene.x[hovered]) && hoverCard(hovered)}
    </div>
  );
}
