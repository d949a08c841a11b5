import {
  binningNote,
  colorNote,
  dotsOf,
  entriesOf,
  rampColors,
  type Dot,
  type LegendEntry,
} from '../../map/figure/legend-entries.ts';
import { LINE_WIDTHS } from '../../map/lines.ts';
import { diameterOf, type Theme } from '../../map/palette.ts';
import type { ContinuousScale, Scale } from '../../map/scale.ts';
import type { Scene } from '../../map/scene.ts';
import { formatCount } from '../../model/wording.ts';
import classes from './legend.module.css';

export function Legend({ scene: { color, size, lines = [], theme }, binned }: { scene: Scene; binned: boolean }) {
  const captioned = lines.filter(({ caption }) => caption !== undefined);
  if (!color && !size && captioned.length === 0) return null;
  return (
    <div className={classes.legend} role="group" aria-label="Legend">
      {color && (
        <>
          <Title scale={color} />
          {color.kind === 'continuous' && <Ramp scale={color} theme={theme} />}
          {entriesOf(color, false).map((entry) => (
            <Entry key={entry.level} {...entry} dots={dotsOf(color, entry.level, theme)} />
          ))}
          {colorNote(color) && <span className="quiet">{colorNote(color)}</span>}
          {binned && <span className="quiet">{binningNote(color)}</span>}
        </>
      )}
      {size && (
        <>
          <Title scale={size} />
          {entriesOf(size, true).map((entry) => (
            <Entry
              key={entry.level}
              {...entry}
              dots={[{ r: diameterOf(size, entry.level) / 2, fill: 'var(--quiet)' }]}
            />
          ))}
          {binned && <span className="quiet">Zoom in to see sizes.</span>}
        </>
      )}
      {captioned.map(({ style, caption }) => (
        <span key={caption} className={classes.lines}>
          <svg width={16} height={16} aria-hidden>
            <line x1={1} y1={8} x2={15} y2={8} stroke={theme.lines[style]} strokeWidth={LINE_WIDTHS[style]} />
          </svg>
          {caption}
        </span>
      ))}
    </div>
  );
}

function Title({ scale }: { scale: Scale }) {
  return (
    <b>
      {scale.title}
      {scale.kind === 'continuous' && scale.log && <span className="quiet"> (log)</span>}
    </b>
  );
}

function Entry({ label, count, dots }: LegendEntry & { dots: readonly Dot[] }) {
  return (
    <span className={classes.entry}>
      <svg width={16} height={16} aria-hidden>
        {dots.map(({ x = 0, y = 0, r, fill }) => (
          <circle key={fill} cx={8 + x} cy={8 + y} r={r} fill={fill} />
        ))}
      </svg>
      <span className="clipped spacer" title={label}>
        {label}
      </span>
      {count !== undefined && <span className="quiet">{formatCount(count)}</span>}
    </span>
  );
}

function Ramp({ scale, theme }: { scale: ContinuousScale; theme: Theme }) {
  const stops = rampColors(scale, theme);
  return (
    <div className={classes.ramp} style={{ backgroundImage: `linear-gradient(to top, ${stops.join()})` }}>
      {scale.ticks.map(({ position, label }) => (
        <span key={position} style={{ bottom: `${100 * position}%` }}>
          {label}
        </span>
      ))}
    </div>
  );
}
