import type { Frame } from '../../map/map-canvas.ts';
import { identityOf } from '../../model/identity.ts';
import { showsLayer } from '../../model/maps/layers.ts';
import { LEAST_JUDGED } from '../../model/maps/trust.ts';
import type { Sheet } from '../../model/sheet.ts';
import { currentMap } from '../../state/picture.ts';
import { NeighborLines } from './NeighborLines.tsx';
import { TrustBadge } from './TrustBadge.tsx';

interface Props {
  readonly sheet: Sheet;
  readonly frame: Frame;
  readonly hovered?: number;
}

/** A plot of two columns gets the lines but no share, since its distances change with the shape of the window. */
export function TrustLayer({ sheet, frame, hovered }: Props) {
  const { space } = sheet;
  const map = currentMap(space);
  if (!map || space.size < LEAST_JUDGED) return null;
  const isMap = frame.scene.x === map.x;
  const showsLines = hovered !== undefined && showsLayer(sheet, 'neighbors') && (isMap || frame.scene.axes);
  return (
    <>
      {showsLines && <NeighborLines space={space} map={map} frame={frame} row={hovered} />}
      {isMap && <TrustBadge key={identityOf(map.x)} space={space} map={map} />}
    </>
  );
}
