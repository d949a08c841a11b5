import type { DrawnLabel } from '../../map/figure/labels.ts';
import { CAPTION } from '../../map/labels.ts';
import { queryFor } from '../../model/maps/explanation.ts';
import { unlessAborted } from '../../model/task.ts';
import { drawQuery } from '../../state/searches.ts';
import { useShownLabels } from './shown-labels.ts';

/** The labels on the screen, for an export, once they are final. Ask only if the map `wantsLabels`. */
export async function drawLabels(signal: AbortSignal): Promise<DrawnLabel[]> {
  while (!useShownLabels.getState().areFinal) {
    let stop = () => {};
    await unlessAborted(new Promise((resolve) => (stop = useShownLabels.subscribe(resolve))), signal).finally(stop);
  }
  return Promise.all(
    useShownLabels.getState().shown.map(async (each) => {
      const options = { width: each.width, height: each.height - CAPTION, dark: false, bare: true };
      return { ...each, picture: await drawQuery(queryFor(each.label.fragment), options, signal) };
    }),
  );
}
