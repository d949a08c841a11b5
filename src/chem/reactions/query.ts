// Reading a reaction that the user typed, pasted or drew. Each of its molecules is read as it would be by itself.

import { byRole, isRxnBlock, reactionOf, ROLES } from '../../model/reactions/reaction.ts';
import { templatesIn } from '../../model/reactions/rxn-block.ts';
import { readQuery, type Asked, type QueryReading } from '../search/query.ts';
import type { Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent } from './components.ts';

export function readReactionQuery(toolkit: Toolkit, { kind, text }: Asked): Outcome<QueryReading> {
  const outcome = eachComponent(text, templatesIn, (template) =>
    readQuery(toolkit, { kind, text: template, isTemplate: true }),
  );
  if ('reason' in outcome) return outcome;
  const readings = outcome.value;
  const all = ROLES.flatMap((role) => readings[role]);
  if (all.length === 0) return { reason: 'The reaction has no molecule yet. Write it as reactants>>products.' };
  const { caveat, suitsSmarts } = all.find((each) => each.caveat !== undefined) ?? {};
  const isPattern = all.some((each) => each.isPattern);
  const lines = byRole((role) => readings[role].map(({ line }) => line));
  const [notation, line] = isRxnBlock(text)
    ? (['molblock', reactionOf(lines, () => true)] as const)
    : ([isPattern ? 'SMARTS' : 'SMILES', text] as const);
  return { value: { notation, line, isPattern, caveat, suitsSmarts } };
}
