// The CXSMILES block of a reaction numbers atoms, bonds and fragments through all its molecules. A molecule that is taken
// out needs its own share, renumbered: stereo groups, radicals, coordinate bonds and atom labels.

const ATOM = /\[[^[\]]*\]|Cl|Br|[A-Za-z*]/g;
const RING_DIGIT = /%\(\d+\)|%\d\d|\d/g;
/** Atom labels, or a field that lists atoms or `atom.bond` pairs. */
const FIELD = /\$([^$]*)\$|(?<=^|,)([&o]\d+|a|\^\d|[CHf]):([\d.]+(?:,[\d.]+)*)/g;

interface Field {
  /** `$` for the labels, of which there is one for each atom. */
  readonly key: string;
  readonly items: readonly string[];
}

/** The block is without its bars, and empty if there is none. */
export function splitBlock(text: string): { smiles: string; block: string } {
  const [, smiles = text.trim(), block = ''] = /^\s*(\S*)\s+\|([^|]*)\|\s*$/.exec(text) ?? [];
  return { smiles, block };
}

export function joinWithBlock(smiles: string, block: string): string {
  return block === '' ? smiles : `${smiles} |${block}|`;
}

function fieldsOf(block: string): Field[] {
  return [...block.matchAll(FIELD)]
    .filter(([, labels]) => !labels?.startsWith('_AV:'))
    .map(([, labels, key, list]) => (key ? { key, items: list.split(',') } : { key: '$', items: labels.split(';') }));
}

function textOf(fields: readonly Field[]): string {
  return fields
    .filter(({ items }) => items.some(Boolean))
    .map(({ key, items }) => (key === '$' ? `$${items.join(';')}$` : `${key}:${items.join(',')}`))
    .join(',');
}

const atomsIn = (smiles: string) => smiles.match(ATOM)?.length ?? 0;
const fragmentsIn = (smiles: string) => smiles.split('.').length;

function bondsIn(smiles: string): number {
  const closures = (smiles.replaceAll(ATOM, ' ').match(RING_DIGIT)?.length ?? 0) / 2;
  return Math.max(0, atomsIn(smiles) - fragmentsIn(smiles) + Math.floor(closures));
}

/** For each piece, the numbers that its atoms, bonds or fragments have among all. */
function numbersOf(pieces: readonly string[], countIn: (smiles: string) => number): number[][] {
  let next = 0;
  return pieces.map((piece) => Array.from({ length: countIn(piece) }, () => next++));
}

/** The `f:` groups, each as ascending indices of pieces. */
export function fragmentGroups(block: string, pieces: readonly string[]): number[][] {
  const fragments = numbersOf(pieces, fragmentsIn);
  const groups = fieldsOf(block).flatMap(({ key, items }) => (key === 'f' ? items : []));
  let found: number[][] = [];
  for (const group of groups.map((each) => each.split('.').map(Number))) {
    const members = [...pieces.keys()].filter((piece) => fragments[piece].some((each) => group.includes(each)));
    // Groups that overlap become one, or a piece would be lost between them.
    const touching = found.filter((other) => other.some((piece) => members.includes(piece)));
    const merged = [...new Set([...members, ...touching.flat()])].toSorted((a, b) => a - b);
    found = [...found.filter((other) => !touching.includes(other)), merged];
  }
  return found;
}

/** The block of the molecule that some of the pieces make. */
export function blockFor(block: string, pieces: readonly string[], chosen: readonly number[]): string {
  const fields = fieldsOf(block).filter(({ key }) => key !== 'f');
  if (fields.length === 0) return '';
  const kept = [atomsIn, bondsIn].map((countIn) => {
    const numbers = numbersOf(pieces, countIn);
    return chosen.flatMap((piece) => numbers[piece]);
  });
  const renumbered = (item: string) => {
    const places = item.split('.').map((number, at) => kept.at(at)?.indexOf(Number(number)) ?? -1);
    return places.includes(-1) ? [] : places.join('.');
  };
  return textOf(
    fields.map(({ key, items }) => ({
      key,
      items: key === '$' ? kept[0].map((atom) => items[atom] ?? '') : items.flatMap(renumbered),
    })),
  );
}

/** The block of a reaction, from those of its molecules in order. Those that `isGrouped` get an `f:` if they need one. */
export function mergedBlock(molecules: readonly string[], isGrouped: (index: number) => boolean): string {
  const parts = molecules.map(splitBlock);
  const pieces = parts.map(({ smiles }) => smiles);
  const [atoms, bonds, fragments] = [atomsIn, bondsIn, fragmentsIn].map((countIn) => numbersOf(pieces, countIn));
  const labels = atoms.flat().map(() => '');
  const fields: Field[] = [];
  let stereoGroups = 0;
  parts.forEach(({ block }, piece) => {
    const renumbered = (item: string) => item.split('.').map((number, at) => [atoms, bonds][at][piece][Number(number)]);
    for (const { key, items } of fieldsOf(block)) {
      if (key === '$') atoms[piece].forEach((atom, at) => (labels[atom] = items[at] ?? ''));
      else {
        // The `&1` of one molecule is not the `&1` of the next.
        const own = /^[&o]/.test(key) ? `${key[0]}${++stereoGroups}` : key;
        fields.push({ key: own, items: items.map((item) => renumbered(item).join('.')) });
      }
    }
  });
  const groups = fragments.flatMap((group, at) => (group.length > 1 && isGrouped(at) ? group.join('.') : []));
  return textOf([{ key: '$', items: labels }, ...fields, { key: 'f', items: groups }]);
}
