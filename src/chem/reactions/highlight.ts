import { isReaction, type Role } from '../../model/reactions/reaction.ts';
import { sidesOf } from '../../model/reactions/reaction-query.ts';
import { isFragment, type Query } from '../../model/search/search.ts';
import { canonicalSmiles } from '../notations.ts';
import { withQuery } from '../search/query.ts';
import { matchOf, verifier, type Match } from '../search/verify.ts';
import type { Molecule, Toolkit } from '../toolkit.ts';

/** What a search finds in one molecule of a reaction. Nothing where the hit is the reaction as a whole. */
export function highlightIn(toolkit: Toolkit, molecule: Molecule, role: Role, asked?: Query): Match | undefined {
  if (!asked || !('chiral' in asked) || (isReaction(asked.text) && !isFragment(asked))) return undefined;
  const templates = sidesOf(asked).find((side) => side.role === role)?.templates ?? [];
  const matches = templates.flatMap((text) => {
    const outcome = withQuery(toolkit, { kind: asked.kind, text, isTemplate: isReaction(asked.text) }, (query) => {
      if (isFragment(asked)) return matchOf(molecule, query, asked.chiral);
      const verdict = verifier(toolkit, asked, query)(canonicalSmiles(molecule));
      return 'value' in verdict && verdict.value ? matchOf(molecule, molecule, false) : undefined;
    });
    return ('value' in outcome && outcome.value) || [];
  });
  return { atoms: matches.flatMap(({ atoms }) => atoms), bonds: matches.flatMap(({ bonds }) => bonds) };
}
