// MDL's RXN block, V2000 and V3000, taken apart into molblocks and put together from them (BIOVIA, CTfile Formats).

import { byRole, isRxnBlock, templatesOf, type ByRole, type Role } from './reaction.ts';

/** Unlike in a reaction SMILES, the agents come last. */
const ORDER: readonly Role[] = ['reactants', 'products', 'agents'];
const SECTIONS = { reactants: 'REACTANT', products: 'PRODUCT', agents: 'AGENT' };
const V3000_HEADER = '\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n';
const CTAB = /^M {2}V30 BEGIN CTAB[^]*?^M {2}V30 END CTAB/gm;

function checkCount(role: string, declared: number, found: number): void {
  if (found !== declared) throw new Error(`The RXN block declares ${declared} ${role}, but holds ${found}.`);
}

function splitV3000(block: string): ByRole<string> {
  const counts = /^M {2}V30 COUNTS +(\d+) +(\d+)(?: +(\d+))? *$/m.exec(block.split('BEGIN CTAB')[0]);
  if (!counts) throw new Error('The RXN block has no COUNTS line.');
  if (!/^M {2}END/m.test(block)) throw new Error('The RXN block has no "M  END" line, so it is incomplete.');
  return byRole((role) => {
    const name = SECTIONS[role];
    const [section = ''] = new RegExp(`^M  V30 BEGIN ${name}[^]*?^M  V30 END ${name}`, 'm').exec(block) ?? [];
    const tables = section.match(CTAB) ?? [];
    checkCount(role, Number(counts[ORDER.indexOf(role) + 1] ?? tables.length), tables.length);
    return tables.map((table) => `${V3000_HEADER}${table}\nM  END`);
  });
}

function splitV2000(block: string): ByRole<string> {
  const [header, ...molblocks] = block.split(/^\$MOL[ \t]*\n/m);
  const line = header.split('\n').findLast((each) => /^[ \d]{2}\d[ \d]{2}\d([ \d]{2}\d)?\s*$/.test(each));
  if (!line) throw new Error('The RXN block has no line with the numbers of reactants and products.');
  const [reactants, products, agents] = [0, 3, 6].map((at) => Number(line.slice(at, at + 3)));
  checkCount('molecules', reactants + products + agents, molblocks.length);
  if (!molblocks.every((molblock) => molblock.includes('M  END')))
    throw new Error('A molecule of the RXN block has no "M  END" line, so it is incomplete.');
  return {
    reactants: molblocks.slice(0, reactants),
    products: molblocks.slice(reactants, reactants + products),
    agents: molblocks.slice(reactants + products),
  };
}

/** Throws if the block does not hold what it declares. */
export function molblocksOf(rxn: string): ByRole<string> {
  const block = rxn.replaceAll(/\r\n?/g, '\n').trimStart();
  return /^\$RXN +V3000/i.test(block) ? splitV3000(block) : splitV2000(block);
}

/** Each a SMILES, a SMARTS or a molblock. Throws if the reaction cannot be split. */
export function templatesIn(reaction: string): ByRole<string> {
  return isRxnBlock(reaction) ? molblocksOf(reaction) : templatesOf(reaction);
}

export function isV3000(molblock: string): boolean {
  return molblock.includes('M  V30 BEGIN CTAB');
}

/** The molblocks must be all V2000 or all V3000. Like a molblock, the result has no title and no last line break. */
export function rxnBlockOf(molblocks: ByRole<string>): string {
  const roles = ORDER.filter((role) => role !== 'agents' || molblocks.agents.length > 0);
  const counts = roles.map((role) => String(molblocks[role].length));
  const all = roles.flatMap((role) => molblocks[role]);
  const header = ['', '      Molscape', ''];
  if (!all.some(isV3000)) {
    const molecules = all.flatMap((molblock) => ['$MOL', molblock.trimEnd()]);
    return ['$RXN', ...header, counts.map((count) => count.padStart(3)).join(''), ...molecules].join('\n');
  }
  const sections = roles.flatMap((role) => [
    `M  V30 BEGIN ${SECTIONS[role]}`,
    ...molblocks[role].flatMap((molblock) => molblock.match(CTAB) ?? []),
    `M  V30 END ${SECTIONS[role]}`,
  ]);
  return ['$RXN V3000', ...header, `M  V30 COUNTS ${counts.join(' ')}`, ...sections, 'M  END'].join('\n');
}
