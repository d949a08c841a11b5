import type { Camera } from '../../map/camera.ts';
import { ticksInView } from '../../map/ticks.ts';
import type { Plot } from '../../model/maps/plot.ts';
import classes from './rulers.module.css';

/** A plot's grid, ticks and titles, around the view that `camera` describes. */
export function Rulers({ axes, camera }: { axes: Plot['axes']; camera: Camera }) {
  const { x, y } = ticksInView(axes, camera);
  const grid = [...x.map(({ at }) => `M${at} 0V${camera.height}`), ...y.map(({ at }) => `M0 ${at}H${camera.width}`)];
  return (
    <>
      <svg className={classes.grid} aria-hidden>
        <path d={grid.join('')} />
      </svg>
      <div className={classes.across} role="group" aria-label="Ticks across">
        {x.map(({ at, label, room }, i) => (
          <span key={i} title={label} style={{ left: at, maxWidth: axes.x.kind === 'categories' ? room - 4 : 'none' }}>
            {label}
          </span>
        ))}
        <b className="clipped">{axes.x.title}</b>
      </div>
      <div className={classes.up} role="group" aria-label="Ticks up">
        {y.map(({ at, label }, i) => (
          <span key={i} title={label} style={{ top: at }}>
            {label}
          </span>
        ))}
        <b className="clipped">{axes.y.title}</b>
      </div>
    </>
  );
}
