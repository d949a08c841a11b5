import { useCallback } from 'react';
import { can } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import type { Query } from '../../model/search/search.ts';
import { smilesAt, type Molecules } from '../../model/space.ts';
import { cachedPicture, drawPicture } from '../../state/lookups.ts';
import { useAnswer } from './use-answer.ts';
import { useDark } from './use-dark.ts';

interface Props {
  readonly smiles: string;
  readonly width: number;
  readonly height: number;
  /** To align it to, and highlight. */
  readonly query?: Query;
  readonly fragment?: 'core' | 'substituent';
  /** `urgent` goes before the pictures that wait. */
  readonly priority?: 'urgent';
}

/** The picture of a space's row, or nothing at all if its rows have none. */
export function RowStructure({
  molecules,
  row,
  ...props
}: Omit<Props, 'smiles'> & { molecules: Molecules; row: number }) {
  return can(molecules, 'draw') && <Structure smiles={smilesAt(molecules, row)} {...props} />;
}

export function Structure({ smiles, width, height, query, fragment, priority }: Props) {
  const dark = useDark();
  const draw = useCallback(
    (signal: AbortSignal) => drawPicture(smiles, { width, height, dark, query, fragment }, signal, priority),
    [smiles, width, height, dark, query, fragment, priority],
  );
  const { value = cachedPicture(smiles, { width, height, dark, query, fragment }), error } = useAnswer(draw);
  const style = { display: 'block', flex: 'none', width, height };
  if (value) return <img src={value} alt={`Structure of ${smiles}`} style={style} draggable={false} />;
  return (
    <span className="quiet" style={{ ...style, overflow: 'hidden' }}>
      {error !== undefined && `No picture. ${messageOf(error)}`}
    </span>
  );
}
