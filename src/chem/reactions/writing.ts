import { splitBlock } from '../../model/reactions/cx-block.ts';
import { byRole, isRxnBlock, reactionOf, ROLES, templatesOf, withoutMaps } from '../../model/reactions/reaction.ts';
import { isV3000, rxnBlockOf } from '../../model/reactions/rxn-block.ts';
import { drawnMolblock } from '../molblock.ts';
import { canonicalSmiles } from '../notations.ts';
import type { Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent, mapOutcome } from './components.ts';

function canonicalTemplates(toolkit: Toolkit, reaction: string) {
  return eachComponent(reaction, templatesOf, (smiles) =>
    toolkit.withMolecule(smiles, { stereo: true }, canonicalSmiles),
  );
}

/** As RDKit writes a sanitised reaction: with its atom maps, each role in order, and no CXSMILES block. */
export function canonicalReaction(toolkit: Toolkit, reaction: string): Outcome<string> {
  return mapOutcome(canonicalTemplates(toolkit, reaction), (templates) => {
    const sorted = byRole((role) => templates[role].toSorted());
    return splitBlock(reactionOf(sorted, () => true)).smiles;
  });
}

/**
 * The same for two reactions with the same fragments in each role, whatever their order, grouping and atom maps. The
 * maps go first, since they would tell like substituents apart and so keep stereocentres that are none.
 */
export function reactionKey(toolkit: Toolkit, reaction: string): Outcome<string> {
  return mapOutcome(canonicalTemplates(toolkit, withoutMaps(reaction)), (templates) =>
    ROLES.map((role) =>
      templates[role]
        .flatMap((smiles) => smiles.split('.'))
        .toSorted()
        .join('.'),
    ).join('>'),
  );
}

/** An RXN block stays as it came. The block is V3000 if any of its molecules needs that. */
export function toRxnBlock(toolkit: Toolkit, reaction: string): Outcome<string> {
  if (isRxnBlock(reaction)) return { value: reaction };
  const draw = (v3000: boolean) =>
    eachComponent(reaction, templatesOf, (smiles) => drawnMolblock(toolkit, smiles, { hydrogens: true, v3000 }));
  const first = draw(false);
  const needsV3000 = 'value' in first && ROLES.some((role) => first.value[role].some(isV3000));
  return mapOutcome(needsV3000 ? draw(true) : first, rxnBlockOf);
}
