import { memo } from 'react';
import { saliAt } from '../../methods/sar/cliffs.ts';
import { cellText, isLimit } from '../../model/column.ts';
import { can } from '../../model/contents.ts';
import { smilesAt, type Space } from '../../model/space.ts';
import { formatNumber } from '../../model/wording.ts';
import type { FoundCliffs } from '../../state/cliffs.ts';
import { RowStructure } from '../shared/Structure.tsx';
import { AlignedPair } from './AlignedPair.tsx';
import classes from './cliffs.module.css';
import { activityLabel } from './series/wording.ts';

/** Pixels. */
const PICTURE_HEIGHT = 90;
export const cardHeight = (space: Space) => 64 + (can(space, 'draw') ? 2 * PICTURE_HEIGHT : 0);

const KINSHIPS = {
  duplicate: ['Same structure', 'One structure with two values. Check the measurements.'],
  stereo: ['Only stereo differs', 'Stereoisomers, or one has stereochemistry that the other leaves open.'],
  different: ['Same features', 'The structures differ, but this measure cannot tell them apart.'],
  alike: ['Same features', 'This measure cannot tell them apart.'],
};

interface Props {
  readonly space: Space;
  readonly found: FoundCliffs;
  readonly pair: number;
  /** That of the two comes first. */
  readonly best: 'high' | 'low';
  /** Of each picture. */
  readonly width: number;
}

export const CliffCard = memo(function CliffCard({ space, found, pair, best, width }: Props) {
  const { request, high, low, distances, differences, kinships } = found;
  const rows = best === 'high' ? [high[pair], low[pair]] : [low[pair], high[pair]];
  const { column } = found.activity;
  const atLeast = rows.some((row) => isLimit(column, row)) ? '≥' : '';
  const gap = request.log
    ? `${formatNumber(10 ** differences[pair], 3)}-fold`
    : `${formatNumber(differences[pair], 3)} apart`;
  const [kinship, meaning] = pair < kinships.length ? KINSHIPS[kinships[pair]] : [];
  const captions = rows.map((row) => (
    <span key={row} className={classes.line}>
      <span className="clipped quiet">{cellText(space.ids, row)}</span>
      <b title={column.name}>{activityLabel(column, row)}</b>
    </span>
  ));
  return (
    <>
      <span className={classes.line}>
        <b className="clipped">
          {atLeast}
          {gap}
        </b>
        {kinship ? (
          <span className={classes.kinship} title={meaning}>
            {kinship}
          </span>
        ) : (
          <span className="quiet" title="SALI is the difference divided by 1 − similarity.">
            Similarity {Math.min(0.99, 1 - distances[pair]).toFixed(2)} · SALI {atLeast}
            {formatNumber(saliAt(found, pair), 3)}
          </span>
        )}
      </span>
      {can(space, 'search') ? (
        <AlignedPair
          smiles={[smilesAt(space.molecules, rows[0]), smilesAt(space.molecules, rows[1])]}
          width={width}
          height={PICTURE_HEIGHT}
          captions={captions}
        />
      ) : (
        rows.map((row, side) => (
          <span key={row}>
            <RowStructure molecules={space.molecules} row={row} width={width} height={PICTURE_HEIGHT} />
            {captions[side]}
          </span>
        ))
      )}
    </>
  );
});
