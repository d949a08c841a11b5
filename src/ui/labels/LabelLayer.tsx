import { lazy, Suspense } from 'react';
import type { Frame } from '../../map/map-canvas.ts';
import { identityOf } from '../../model/identity.ts';
import { wantsLabels } from '../../model/maps/layers.ts';
import type { Sheet } from '../../model/sheet.ts';
import { currentMap } from '../../state/picture.ts';
import { rowsOf } from '../../state/selection.ts';

const Labels = lazy(async () => ({ default: (await import('./Labels.tsx')).Labels }));

/** Only a finished projection has labels. */
export function LabelLayer({ sheet, frame }: { sheet: Sheet; frame: Frame }) {
  const { space } = sheet;
  const { x } = frame.scene;
  if (!wantsLabels(sheet) || x !== currentMap(space)?.x) return null;
  return (
    <Suspense>
      <Labels key={identityOf(x)} space={space} passing={rowsOf(sheet).passing} frame={frame} />
    </Suspense>
  );
}
