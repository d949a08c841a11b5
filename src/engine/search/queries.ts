// Quick questions about a query. They go before waiting pictures, since the user is typing.

import type { Remote } from 'comlink';
import type { DepictionOptions } from '../../chem/depiction.ts';
import type { Asked, QueryReading } from '../../chem/search/query.ts';
import type { Outcome } from '../../chem/toolkit.ts';
import { rxnBlockOf, templatesIn } from '../../model/reactions/rxn-block.ts';
import { svgUrl } from '../pictures.ts';
import { WorkerCrash, type RunOptions } from '../pool.ts';
import { drawingPool, RDKIT_TIMEOUT } from '../pools.ts';
import type { PoolWorker } from '../workers/pool-worker.ts';

export type { Asked, QueryReading };

/** Throws what is wrong with the query. */
export async function askAboutQuery<T>(
  request: (remote: Remote<PoolWorker>) => Promise<Outcome<T>>,
  signal: AbortSignal,
  priority: RunOptions['priority'] = 'urgent',
): Promise<T> {
  const outcome = await drawingPool
    .run(request, { signal, timeout: RDKIT_TIMEOUT, priority })
    .catch((error: unknown) => {
      if (!(error instanceof WorkerCrash)) throw error;
      return { reason: `RDKit crashed or hung on this query (${error.message}).` };
    });
  if ('reason' in outcome) throw new Error(outcome.reason);
  return outcome.value;
}

export function readQuery({ kind, text }: Asked, signal: AbortSignal): Promise<QueryReading> {
  return askAboutQuery((remote) => remote.readQuery({ kind, text }), signal);
}

/** A data URL of an SVG. Bare ones are the page's own findings, which must not hold up a hover. */
export async function drawQuery(asked: Asked, options: DepictionOptions, signal: AbortSignal): Promise<string> {
  return svgUrl(
    await askAboutQuery(
      (remote) => remote.queryPicture(asked, options),
      signal,
      options.bare ? 'background' : 'urgent',
    ),
  );
}

/** The sketcher, starting from the text if that is a molecule or a reaction. It cannot hold query features, so a pattern leaves it empty. */
export async function loadSketcher(text: string, drawsReaction: boolean, signal: AbortSignal) {
  async function startingPoint(): Promise<string> {
    if ((await readQuery({ kind: 'substructure', text }, signal)).isPattern) return '';
    const drawn = (one: string) => askAboutQuery(async (remote) => (await remote.molblocks([one]))[0], signal);
    if (!drawsReaction) return drawn(text);
    const { reactants, products } = templatesIn(text);
    const [left, right] = await Promise.all([reactants, products].map((side) => Promise.all(side.map(drawn))));
    return rxnBlockOf({ reactants: left, agents: [], products: right });
  }
  const [{ mountSketcher, mountReactionSketcher }, molblock] = await Promise.all([
    import('../../chem/sketcher.ts'),
    startingPoint().catch(() => ''),
  ]);
  const mount = (element: HTMLElement, onChange: (drawn: string) => void) =>
    (drawsReaction ? mountReactionSketcher : mountSketcher)(element, molblock, onChange);
  return { mount, isEmpty: molblock === '' };
}
