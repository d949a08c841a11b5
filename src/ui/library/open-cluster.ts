import { originOf } from '../../model/library/library.ts';
import { clustersAt, isTopMap } from '../../model/library/top-map.ts';
import type { Space } from '../../model/space.ts';

/** What a double click does on a library's top map. In any other space it does nothing. */
export function openClusterAt(space: Space, row: number | undefined): void {
  const origin = originOf(space);
  if (!origin || row === undefined || !isTopMap(space)) return;
  void import('../../state/library-spaces.ts').then(({ openOrOfferSample }) =>
    openOrOfferSample(origin, clustersAt(space, [row])),
  );
}
