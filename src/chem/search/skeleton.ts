// The elements and connections of a SMILES, read straight from its text, some fifty times faster than RDKit parses it.
// Sanitising changes neither, so a molecule whose skeleton lacks a pattern cannot hold that pattern.

import { ELEMENTS } from '../../model/elements.ts';
import { ANYTHING, type Pattern } from '../../model/search/pattern.ts';
import { linkTo, MOST_LINKED_ATOMS, NO_GRAPH, type TypedGraph } from '../../model/search/typed-graph.ts';
import { isMolblock } from '../notations.ts';

const NUMBERS = new Map(ELEMENTS.flatMap((symbol, z) => [symbol, symbol.toLowerCase()].map((each) => [each, z])));
const BRACKETED = /\[\d*(?:#(\d+)|(\*|[A-Za-z][a-z]*))[^\]]*]/y;
const LONG_LABEL = /%(?:(\d\d)|\((\d+)\))/y;
const BONDS = '-=#$:/\\~<>';

function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** For a SMILES that RDKit accepts. A molblock, or anything unforeseen, gives `NO_GRAPH`. */
export function skeletonOf(smiles: string): TypedGraph {
  if (isMolblock(smiles)) return NO_GRAPH;
  const atoms: number[] = [];
  const links: number[][] = [];
  const branches: number[] = [];
  const openRings: (number | undefined)[] = [];
  let last = -1;

  function join(a: number, b: number): void {
    links[a].push(linkTo(b, 0));
    links[b].push(linkTo(a, 0));
  }
  for (let at = 0; at < smiles.length && smiles[at] > ' '; at++) {
    const char = smiles[at];
    if (char === '(') branches.push(last);
    else if (char === ')') last = branches.pop() ?? -1;
    else if (char === '.') last = -1;
    else if (char === '%' || (char >= '0' && char <= '9')) {
      const long = char === '%' ? execAt(LONG_LABEL, smiles, at) : null;
      const label = Number(long ? (long[1] ?? long[2]) : char);
      if (Number.isNaN(label) || last < 0) return NO_GRAPH;
      const other = openRings[label];
      if (other !== undefined) join(other, last);
      openRings[label] = other === undefined ? last : undefined;
      if (long) at += long[0].length - 1;
    } else if (!BONDS.includes(char)) {
      const bracketed = char === '[' ? execAt(BRACKETED, smiles, at) : null;
      const next = smiles[at + 1];
      const symbol = (char === 'C' && next === 'l') || (char === 'B' && next === 'r') ? char + next : char;
      const z = bracketed?.[1] ? Number(bracketed[1]) : NUMBERS.get(bracketed?.[2] ?? symbol);
      if (z === undefined || z >= ELEMENTS.length || atoms.length === MOST_LINKED_ATOMS) return NO_GRAPH;
      links.push([]);
      if (last >= 0) join(last, atoms.length);
      last = atoms.push(z) - 1;
      at += (bracketed?.[0] ?? symbol).length - 1;
    }
  }
  return { atoms, links };
}

/** A skeleton as a query. Its hydrogen atoms are left out, since RDKit may drop them, and so are its dummy atoms. */
export function skeletonPattern({ atoms, links }: TypedGraph): Pattern {
  const heavy = [...atoms.keys()].filter((atom) => atoms[atom] > 1);
  const places = new Map(heavy.map((atom, place) => [atom, place]));
  return {
    atoms: heavy.map((atom) => ({ test: { kind: 'is', property: 'z', value: atoms[atom] } })),
    bonds: heavy.flatMap((atom, place) =>
      links[atom].flatMap((link) => {
        const other = places.get(link >> 4) ?? -1;
        return other > place ? [{ atoms: [place, other] as const, test: ANYTHING }] : [];
      }),
    ),
  };
}
