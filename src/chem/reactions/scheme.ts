// Any way of writing a reaction, as the reaction SMARTS that is then run. The user sees it, and may tighten it.

import { splitBlock } from '../../model/reactions/cx-block.ts';
import { componentName, isRxnBlock, type ByRole, type Role } from '../../model/reactions/reaction.ts';
import { templatesIn } from '../../model/reactions/rxn-block.ts';
import { canonicalSmiles } from '../notations.ts';
import { readQuery, withQuery } from '../search/query.ts';
import type { Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent, mapOutcome } from './components.ts';

export interface Scheme {
  readonly smarts: string;
  /** Its templates. */
  readonly reactants: readonly string[];
  readonly products: readonly string[];
  /** Whole sentences on where it may not do what its author thinks. */
  readonly notes: readonly string[];
}

const MAP = /:(\d+)]/g;
const MAPPED_ATOM = /\[([^[\]]*):(\d+)]/g;
const AROMATIC_ATOM = /\[\d*[a-z]|(?<!\[[^\]]*)[bcnops]/g;
const UNMAPPED_WILDCARD = /\*(?![^[\]]*:\d+])/;

const mapsIn = (template: string) => Array.from(template.matchAll(MAP), ([, map]) => Number(map)).filter(Boolean);
const withoutAgents = (reaction: string) => ({ ...templatesIn(reaction), agents: [] });

/**
 * A molecule says that an atom is neutral by giving it no charge. A SMARTS would leave it the charge that it had. RDKit
 * makes `all` such atoms of an RXN block neutral, even where the reactant's was not drawn with a charge.
 */
function withChargesStated({ reactants, agents, products }: ByRole<string>, all = false): ByRole<string> {
  const atoms = [...reactants.join('.').matchAll(MAPPED_ATOM)];
  const charged = new Set(atoms.filter(([, body]) => /[+-]/.test(body)).map(([, , map]) => map));
  const state = (atom: string, body: string, map: string) =>
    (all || charged.has(map)) && !/[+-]/.test(body) ? `[${body};+0:${map}]` : atom;
  return { reactants, agents, products: products.map((product) => product.replaceAll(MAPPED_ATOM, state)) };
}

function fromRxnBlock(toolkit: Toolkit, block: string): Outcome<ByRole<string>> {
  function write(molblock: string, role: Role): Outcome<string> {
    const options = { stereo: true, wildcards: true, hydrogens: role === 'reactants' };
    const read = (asWritten: boolean) =>
      toolkit.withMolecule(molblock, { ...options, asWritten }, (query) => query.get_smarts().replaceAll('#0', '*'));
    const sanitised = read(false);
    // A template need not be a sound molecule.
    const outcome = 'value' in sanitised ? sanitised : read(true);
    const isLoose = role === 'products' && 'value' in outcome && UNMAPPED_WILDCARD.test(outcome.value);
    return isLoose ? { reason: 'An R group has no atom map, so it is not known what it stands for.' } : outcome;
  }
  return mapOutcome(eachComponent(block, withoutAgents, write), (templates) => withChargesStated(templates, true));
}

/** Nothing unless every template is a whole molecule. As SMARTS, its Kekulé rings would match no aromatic one. */
function fromSmiles(toolkit: Toolkit, text: string): Outcome<ByRole<string>> | undefined {
  const aromaticCount = (smiles: string) => smiles.match(AROMATIC_ATOM)?.length ?? 0;
  const outcome = eachComponent(text, withoutAgents, (template): Outcome<string> => {
    const { smiles } = splitBlock(template);
    const read = withQuery(toolkit, { kind: 'substructure', text: smiles }, (query, notation) =>
      notation === 'SMILES' ? canonicalSmiles(query) : undefined,
    );
    if ('reason' in read || read.value === undefined) return { reason: 'It is no molecule.' };
    return { value: aromaticCount(read.value) > aromaticCount(smiles) ? read.value : smiles };
  });
  return 'value' in outcome ? mapOutcome(outcome, withChargesStated) : undefined;
}

function fromSmarts(toolkit: Toolkit, text: string): Outcome<ByRole<string>> {
  return eachComponent(text, withoutAgents, (template) => {
    const { smiles } = splitBlock(template);
    return mapOutcome(readQuery(toolkit, { kind: 'smarts', text: smiles }), () => smiles);
  });
}

/** RDKit would throw on all but the last, which it would run to no purpose. */
function faultIn({ reactants, products }: ByRole<string>): string | undefined {
  if (reactants.length === 0) return 'The reaction has no reactants.';
  if (products.length === 0) return 'The reaction has no products.';
  const [before, after] = [reactants.flatMap(mapsIn), products.flatMap(mapsIn)];
  const twice = before.find((map, i) => before.indexOf(map) < i);
  if (twice !== undefined) return `The atom map ${twice} is used twice among the reactants.`;
  const loose = after.find((map, i) => after.indexOf(map) < i && !before.includes(map));
  if (loose !== undefined) return `The atom map ${loose} is used twice among the products, and in no reactant.`;
  if (after.some((map) => before.includes(map))) return undefined;
  return 'No atom map links a reactant to a product. Number the atoms that are kept, as in [C:1](=[O:2])[OH].[NH2:3]>>[C:1](=[O:2])[N:3].';
}

export function readScheme(toolkit: Toolkit, given: string): Outcome<Scheme> {
  const text = isRxnBlock(given) ? given : given.trim();
  const outcome = isRxnBlock(text)
    ? fromRxnBlock(toolkit, text)
    : (fromSmiles(toolkit, text) ?? fromSmarts(toolkit, text));
  if ('reason' in outcome) return outcome;
  const reason = faultIn(outcome.value);
  if (reason) return { reason };

  const { reactants: all, products } = outcome.value;
  const kept = new Set(products.flatMap(mapsIn));
  const takesPart = (template: string) => mapsIn(template).some((map) => kept.has(map));
  const notes = all.flatMap((template, i) => {
    if (!takesPart(template)) return `${template} gives no mapped atom to a product, so it is left out as a reagent.`;
    const reading = readQuery(toolkit, { kind: 'smarts', text: template });
    const caveat = 'value' in reading ? reading.value.caveat : undefined;
    return caveat ? `${componentName('reactants', i)}: ${caveat}` : [];
  });
  const reactants = all.filter(takesPart);
  const written = (side: readonly string[]) => side.map((each) => (each.includes('.') ? `(${each})` : each)).join('.');
  return { value: { smarts: `${written(reactants)}>>${written(products)}`, reactants, products, notes } };
}
