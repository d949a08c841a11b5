import { isReaction, isRxnBlock, reactionOf, templatesOf, type ByRole } from '../../model/reactions/reaction.ts';
import { molblocksOf } from '../../model/reactions/rxn-block.ts';
import { smilesWithStereoGroups } from '../notations.ts';
import type { Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent, mapOutcome } from './components.ts';
import { readScheme } from './scheme.ts';

function unlessEmpty<T>(outcome: Outcome<ByRole<T>>): Outcome<ByRole<T>> {
  const isEmpty = 'value' in outcome && outcome.value.reactants.length + outcome.value.products.length === 0;
  return isEmpty ? { reason: 'The reaction has neither reactants nor products.' } : outcome;
}

const AS_TEMPLATE =
  'It can still serve as a template: choose "Enumerate a library" in the menu of your building blocks, and load it there.';
const MAPPED_HYDROGEN = /\[H:\d/;

/** Hydrogens stay atoms only where one has an atom map. */
function smilesOf(toolkit: Toolkit, molblock: string): Outcome<string> {
  const write = (hydrogens: boolean) =>
    toolkit.withMolecule(molblock, { stereo: true, hydrogens }, smilesWithStereoGroups);
  const whole = write(true);
  return 'value' in whole && whole.value.includes('[H]') && !MAPPED_HYDROGEN.test(whole.value) ? write(false) : whole;
}

/** Checks every molecule of a reaction, and gives its reaction SMILES: as it was written, or else made from the RXN block. */
export function readReaction(toolkit: Toolkit, text: string): Outcome<string> {
  if (isRxnBlock(text)) {
    const written = eachComponent(text, molblocksOf, (molblock) => smilesOf(toolkit, molblock));
    if ('reason' in written && 'value' in readScheme(toolkit, text))
      return { reason: `${written.reason} ${AS_TEMPLATE}` };
    return mapOutcome(unlessEmpty(written), (components) => reactionOf(components, () => true));
  }
  if (!isReaction(text) && 'value' in toolkit.withMolecule(text, { stereo: false }, () => true)) {
    return { reason: 'This is a molecule, where a reaction is expected.' };
  }
  const checked = eachComponent(text, templatesOf, (smiles) =>
    toolkit.withMolecule(smiles, { stereo: false }, () => true),
  );
  return mapOutcome(unlessEmpty(checked), () => text);
}
