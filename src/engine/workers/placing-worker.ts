import { expose } from 'comlink';
import { principalAxes } from '../../kernels/projecting/pca.ts';
import { pcaScores } from '../../kernels/projecting/pca-scores.ts';
import { placeByNeighbors } from '../../kernels/projecting/placement.ts';
import { graft } from '../../kernels/tree/grafting.ts';
import { allRows } from '../../model/arrays.ts';
import { takeVectors, type Compared } from '../../model/features/vectors.ts';
import type { Coordinates, NeighborGraph } from '../../model/results.ts';
import { moved } from '../transfer.ts';

const worker = {
  /** The later vectors on the principal axes of the first `fitted`. The fit is repeatable, so these are the map's. */
  onAxes(vectors: Compared, fitted: number): Coordinates {
    const { x, y } = pcaScores(vectors, principalAxes(takeVectors(vectors, allRows(fitted))));
    return moved({ x: x.slice(fitted), y: y.slice(fitted) });
  },
  byNeighbors: (map: Coordinates, graph: NeighborGraph) => moved(placeByNeighbors(map, graph)),
  onBranches: (map: Coordinates, graph: NeighborGraph) => moved(graft(map, graph)),
};

export type PlacingWorker = typeof worker;
expose(worker);
