/** The two atoms of a bond that is written as `/` or `\`. */
export type Slash = readonly [number, number];

const TOKEN = /(?<atom>\[[^\]]*\]|Cl|Br|[A-Za-z*])|(?<ring>%\(\d+\)|%\d\d|\d)|[()/\\]/g;

/** Atoms count from 0 in the order of writing, as they do in RDKit's parse of the same SMILES. */
export function slashesIn(smiles: string): Slash[] {
  const slashes: Slash[] = [];
  const branches: number[] = [];
  const openRings = new Map<string, { atom: number; slashed: boolean }>();
  let [count, current, slashed] = [0, -1, false];
  for (const { 0: token, groups } of smiles.matchAll(TOKEN)) {
    if (groups?.atom) {
      if (slashed) slashes.push([current, count]);
      current = count++;
    } else if (groups?.ring) {
      const opened = openRings.get(token);
      if (opened && (opened.slashed || slashed)) slashes.push([opened.atom, current]);
      if (!openRings.delete(token)) openRings.set(token, { atom: current, slashed });
    } else if (token === '(') branches.push(current);
    else if (token === ')') current = branches.pop() ?? current;
    slashed = token === '/' || token === '\\';
  }
  return slashes;
}
