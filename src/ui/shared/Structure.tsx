import { useCallback } from 'react';
import { messageOf } from '../../model/errors.ts';
import { cachedPicture, drawPicture } from '../../state/lookups.ts';
import { useAnswer } from './use-answer.ts';
import { useDark } from './use-dark.ts';

interface Props {
  readonly smiles: string;
  readonly width: number;
  readonly height: number;
}

export function Structure({ smiles, width, height }: Props) {
  const dark = useDark();
  const draw = useCallback(
    (signal: AbortSignal) => drawPicture(smiles, { width, height, dark }, signal),
    [smiles, width, height, dark],
  );
  const { value = cachedPicture(smiles, { width, height, dark }), error } = useAnswer(draw);
  const style = { display: 'block', flex: 'none', width, height };
  if (value) return <img src={value} alt={`Structure of ${smiles}`} style={style} draggable={false} />;
  return (
    <span className="quiet" style={{ ...style, overflow: 'hidden' }}>
      {error !== undefined && `No picture. ${messageOf(error)}`}
    </span>
  );
}
