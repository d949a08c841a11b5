import { ArrowLeftRight } from 'lucide-react';
import { Fragment } from 'react';
import { countIn } from '../../model/contents.ts';
import { componentName } from '../../model/reactions/reaction.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { SpaceSelect } from '../tools/SpaceSelect.tsx';
import classes from './reactions.module.css';

interface Props {
  /** What the reactants are called, if that is known. */
  readonly names?: readonly string[];
  readonly offered: readonly Space[];
  /** One for each reactant, like `matches`. */
  readonly spaces: readonly Space[];
  readonly matches?: readonly Uint32Array[];
  readonly onChange: (spaces: Space[]) => void;
}

export function BuildingBlocks({ names, offered, spaces, matches, onChange }: Props) {
  return (
    <div className={classes.blocks}>
      {spaces.map((space, i) => (
        <Fragment key={i}>
          {i === 1 && spaces.length === 2 && (
            <IconButton
              icon={ArrowLeftRight}
              label="Swap the spaces"
              mt={22}
              onClick={() => onChange(spaces.toReversed())}
            />
          )}
          <div className={classes.block}>
            <SpaceSelect
              label={componentName('reactants', i) + (names ? `: ${names[i].toLowerCase()}` : '')}
              spaces={offered}
              value={space}
              onChange={(id) => onChange(spaces.with(i, offered.find((each) => each.id === id) ?? space))}
            />
            <span className={matches?.[i].length === 0 ? classes.note : 'quiet'}>
              {matches ? `Matches ${formatCount(matches[i].length)} of ${countIn(space, space.size)}` : 'Matching…'}
            </span>
          </div>
        </Fragment>
      ))}
    </div>
  );
}
