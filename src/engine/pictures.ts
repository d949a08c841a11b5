import type { DepictionOptions } from '../chem/depiction.ts';
import { isReaction } from '../model/reactions/reaction.ts';
import type { RunOptions } from './pool.ts';
import { drawingPool, runRdkit } from './pools.ts';

const MOST_CACHED = 1500;
const cache = new Map<string, string>();

function keyOf(smiles: string, { width, height, dark, query, fragment }: DepictionOptions): string {
  return `${width} ${height} ${dark} ${fragment} ${smiles} ${JSON.stringify(query)}`;
}

export function cachedPicture(smiles: string, options: DepictionOptions): string | undefined {
  return cache.get(keyOf(smiles, options));
}

/** Those on the screen stay there. */
export function forgetPictures(): void {
  cache.clear();
}

/** Shown as an image, nothing in it can run. */
export function svgUrl(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A data URL of an SVG. A request that is cancelled in time costs nothing. */
export async function drawPicture(
  smiles: string,
  options: DepictionOptions,
  signal: AbortSignal,
  priority?: RunOptions['priority'],
): Promise<string> {
  const known = cachedPicture(smiles, options);
  if (known) return known;
  const request = isReaction(smiles) ? 'reactionPictures' : options.fragment ? 'fragmentPictures' : 'pictures';
  const [outcome] = await runRdkit(
    drawingPool,
    [smiles],
    (remote, one) => remote[request](one, options),
    signal,
    priority,
  );
  if ('reason' in outcome) throw new Error(outcome.reason);
  const url = svgUrl(outcome.value);
  if (cache.size >= MOST_CACHED) cache.delete(cache.keys().next().value ?? '');
  cache.set(keyOf(smiles, options), url);
  return url;
}
