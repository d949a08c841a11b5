import { Checkbox } from '@mantine/core';
import { useCallback, useState } from 'react';
import { mapFigure, MOST_CIRCLES } from '../../map/figure/map-figure.ts';
import { wantsLabels } from '../../model/maps/layers.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import { idle } from '../../state/picture.ts';
import { getState, mapJob, visibleSheet } from '../../state/store.ts';
import { drawLabels } from '../labels/draw-labels.ts';
import { mapCanvas } from '../map/use-map-canvas.ts';
import { depictRows } from './depict-rows.ts';
import { FigureForm } from './FigureForm.tsx';
import { stemOf } from './save-rows.ts';

async function drawMap({ space: { id }, axes: plotted }: Sheet, withLabels: boolean, signal: AbortSignal) {
  // A layout in the making is no figure.
  if (!plotted && mapJob(getState(), id)) await idle();
  const { frame } = mapCanvas;
  const space = visibleSheet(getState())?.space;
  if (!frame || !space || frame.scene.molecules !== space.molecules) throw new Error('There is no map on the screen.');
  const axes = space.steps.findLast(({ operation }) => operation === 'project')?.columns ?? [];
  const regions = withLabels ? await drawLabels(signal) : [];
  return mapFigure(frame, { title: `Map of ${space.name}`, axes, regions }, depictRows(space, signal), signal);
}

export function MapForm({ sheet, onDone }: { sheet: Sheet; onDone: () => void }) {
  const [withLabels, setWithLabels] = useState(true);
  const hasLabels = wantsLabels(sheet);
  const isLabelled = hasLabels && withLabels;
  const draw = useCallback((signal: AbortSignal) => drawMap(sheet, isLabelled, signal), [sheet, isLabelled]);
  return (
    <FigureForm name={`${stemOf(sheet)}-map`} draw={draw} onDone={onDone}>
      <span className="quiet">
        The map as it is on the screen. Up to {formatCount(MOST_CIRCLES)} points in view stay vectors. More become one
        image of all of them.
      </span>
      {hasLabels && (
        <Checkbox label="Chemical labels" checked={withLabels} onChange={() => setWithLabels(!withLabels)} />
      )}
    </FigureForm>
  );
}
