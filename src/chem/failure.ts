import { isMolblock } from './notations.ts';

/** RDKit's log of a failed parse, as one sentence for a chemist. */
export function explainFailure(structure: string, log: string): string {
  const position = /around position (\d+)/.exec(log)?.[1];
  const first = log
    .split('\n')
    .map((line) => line.replace(/^\[[\d:]+\]/, '').trim())
    .find((line) => line !== '' && !line.startsWith('Warning'));

  const [, notation, cause] =
    /^(SMILES|SMARTS) Parse Error: (.*?)(?: (?:while parsing|for input):.*)?$/.exec(first ?? '') ?? [];
  if (notation) {
    return `Not valid ${notation}: ${cause}${position ? ` near character ${position}` : ''}.`;
  }
  if (first?.startsWith("Can't kekulize")) {
    return "Can't kekulize: an aromatic ring has no valid double bonds. An [nH] or a charge may be missing.";
  }
  if (first) return first.replace(/\.?$/, '.');
  // RDKit logs nothing for these.
  if (isMolblock(structure)) return 'RDKit cannot read this molblock.';
  return structure.includes('|') ? 'The CXSMILES block is malformed.' : 'Not valid SMILES.';
}
