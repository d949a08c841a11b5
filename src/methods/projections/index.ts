import { findMethod } from '../../model/parameters.ts';
import { pca } from './pca.ts';
import type { Projection } from './projection.ts';
import { tsne } from './tsne.ts';
import { umapJs } from './umap-js.ts';
import { umap } from './umap.ts';

/** The first is the default. */
export const projections: readonly Projection[] = [umap, tsne, pca, umapJs];

export function projectionOf(id: unknown = projections[0].id): Projection {
  return findMethod('projection method', projections, id);
}
