import type { Depict } from '../../map/figure/structure.ts';
import { smilesAt, type Space } from '../../model/space.ts';
import { drawPicture } from '../../state/lookups.ts';

export function depictRows({ molecules }: Space, signal: AbortSignal): Depict {
  return (row, size) => drawPicture(smilesAt(molecules, row), { ...size, dark: false }, signal);
}
