// The viewer's worker. Its first message is RDKit's code, and each later one asks for a picture.

import { depict, type DepictionOptions } from '../chem/depiction.ts';
import { depictReaction } from '../chem/reactions/depiction.ts';
import { bareStyle } from '../chem/search/fragment.ts';
import { layOut } from '../chem/search/hit.ts';
import { withQuery } from '../chem/search/query.ts';
import { Toolkit } from '../chem/toolkit.ts';
import { isReaction } from '../model/reactions/reaction.ts';

export interface Order extends DepictionOptions {
  readonly smiles: string;
}

let loading: Promise<Toolkit> | undefined;

/** An SVG, or nothing if RDKit cannot read the structure. */
function draw(toolkit: Toolkit, { smiles, ...options }: Order): string | undefined {
  const outcome = options.bare
    ? withQuery(toolkit, { kind: 'substructure', text: smiles }, (query) =>
        depict(layOut(query), options, undefined, bareStyle(query)),
      )
    : isReaction(smiles)
      ? depictReaction(toolkit, smiles, options)
      : toolkit.withMolecule(smiles, { stereo: true }, (molecule) => depict(molecule, options));
  return 'value' in outcome ? outcome.value : undefined;
}

addEventListener('message', ({ data }: MessageEvent<ArrayBuffer | Order>) => {
  if (data instanceof ArrayBuffer) loading = WebAssembly.compile(data).then((compiled) => Toolkit.load(compiled));
  else loading?.then((toolkit) => postMessage(draw(toolkit, data))).catch(reportError);
});
