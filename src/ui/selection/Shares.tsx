import { formatShare, type Contrast, type Tally } from '../../model/maps/explanation.ts';
import { formatCount } from '../../model/wording.ts';
import classes from './selection.module.css';

const countOf = ({ count, isEstimate }: Tally) =>
  isEstimate ? `≈${formatCount(Number(count.toPrecision(2)))}` : formatCount(count);

/** What a click will leave, for a button's name and its tooltip. */
export function outcomeOf({ inside, outside }: Contrast): string {
  const both = { count: inside.count + outside.count, of: 0, isEstimate: inside.isEstimate || outside.isEstimate };
  return `${countOf(both)}: ${countOf(inside)} selected and ${countOf(outside)} others`;
}

/** A bar for the selection and one for the rest, each with its count and share. */
export function Shares(contrast: Contrast) {
  const sides = (['inside', 'outside'] as const).filter((side) => contrast[side].of > 0);
  return (
    <span className={classes.shares}>
      {sides.map((side) => (
        <span key={side} data-side={side}>
          <span>{countOf(contrast[side])}</span>
          <span>{formatShare(contrast[side])}</span>
          <span
            className={classes.bar}
            style={{ backgroundSize: `${(100 * contrast[side].count) / contrast[side].of}%` }}
          />
        </span>
      ))}
    </span>
  );
}
