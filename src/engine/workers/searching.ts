// The pool's requests for searches.

import { depict, type DepictionOptions } from '../../chem/depiction.ts';
import { jsonOf } from '../../chem/graph.ts';
import { depictReactionQuery } from '../../chem/reactions/depiction.ts';
import { readReactionQuery } from '../../chem/reactions/query.ts';
import { commonSubstructure, type CommonOptions } from '../../chem/search/common-substructure.ts';
import { bareStyle } from '../../chem/search/fragment.ts';
import { alignHit, layOut } from '../../chem/search/hit.ts';
import { patternOf } from '../../chem/search/pattern.ts';
import { readQuery, withQuery, type Asked } from '../../chem/search/query.ts';
import type { Match } from '../../chem/search/verify.ts';
import type { Lender, Molecule } from '../../chem/toolkit.ts';
import { isReaction } from '../../model/reactions/reaction.ts';
import type { Query, StructureQuery } from '../../model/search/search.ts';
import { searchScreened, typedGraphs } from '../search/screened.ts';
import { moved } from '../transfer.ts';
import { toolkit } from './rdkit.ts';

export function highlightOf(molecule: Molecule, asked: Query): Match | undefined {
  const outcome = withQuery(toolkit, asked, (query) => alignHit(toolkit, molecule, asked, query));
  return 'value' in outcome ? outcome.value : undefined;
}

/** A common substructure says of every bond whether it is in a ring, and RDKit would draw a mark on each. */
const uncluttered = ({ kind, text }: Asked): Asked => ({
  kind,
  text: text.replaceAll(/(?<=[-=#:])&!?@|&!?R(?=])/g, ''),
});

export const searching = {
  readQuery: (asked: Asked) => (isReaction(asked.text) ? readReactionQuery : readQuery)(toolkit, asked),
  patternOf(asked: StructureQuery) {
    const reading = readQuery(toolkit, asked);
    return 'reason' in reading ? reading : withQuery(toolkit, asked, (query) => patternOf(jsonOf(query), asked.chiral));
  },
  queryPicture: (asked: Asked, options: DepictionOptions) =>
    isReaction(asked.text)
      ? depictReactionQuery(toolkit, asked, options)
      : withQuery(toolkit, uncluttered(asked), (query) =>
          depict(layOut(query), options, undefined, options.bare ? bareStyle(query) : {}),
        ),
  search: (smiles: string[], asked: StructureQuery) => searchScreened(toolkit, smiles, asked),
  typedGraphs: (smiles: string[]) => moved(typedGraphs(toolkit, smiles)),

  commonSubstructure(smiles: string[], options: CommonOptions) {
    const lend: Lender = (add) => {
      for (const each of smiles) {
        const outcome = toolkit.withMolecule(each, { stereo: false }, add);
        if ('reason' in outcome) throw new Error(outcome.reason);
      }
    };
    return commonSubstructure(toolkit, lend, options);
  },
};
