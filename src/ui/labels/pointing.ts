import type { Point } from '../../map/camera.ts';
import { covers } from '../../map/labels.ts';
import type { Label } from '../../model/maps/explanation.ts';
import type { SelectionMode } from '../../model/selection.ts';
import { select } from '../../state/selection.ts';
import { followSelection } from '../../state/selection-tab.ts';
import { useShownLabels } from './shown-labels.ts';

export function labelAt(point: Point | undefined): Label | undefined {
  return point && useShownLabels.getState().shown.find((box) => covers(box, point))?.label;
}

export function pointAtLabel(label: Label | undefined): void {
  if (useShownLabels.getState().pointed !== label?.rows) useShownLabels.setState({ pointed: label?.rows });
}

export function selectRegion({ rows }: Label, mode: SelectionMode): void {
  select(rows, mode, 'selected');
  followSelection();
}
