// RDKit takes the stereo of a molblock from its coordinates and wedges alone, so parities are turned into wedges.

import { Fault, wordsOf } from './format.ts';
import { signedVolume, torsion } from './geometry.ts';
import { across, neighbors, type Atom, type Bond, type Graph, type Point } from './graph.ts';
import type { XmlElement } from './xml.ts';

const MARKS = new Map<string, Bond['stereo']>([
  ['W', 'wedge'],
  ['1', 'wedge'],
  ['H', 'hash'],
  ['6', 'hash'],
  ['3', 'either'],
  ['4', 'either'],
]);
const UNDRAWN = 'The stereo is given without coordinates that show it. Save the molecule with 2D coordinates.';

function atomsIn(graph: Graph, { attributes }: XmlElement): Atom[] {
  const ids = wordsOf(attributes.get('atomRefs4') ?? '');
  if (ids.length !== 4) throw new Fault('A stereo descriptor does not name four atoms.');
  return ids.map((id) => graph.atom(id));
}

export function readBondStereo(graph: Graph, bond: Bond, stereo: XmlElement): void {
  const { attributes, text } = stereo;
  const mark =
    text.trim() || (attributes.get('dictRef')?.replace('cml:', '') ?? attributes.get('conventionValue') ?? '');
  if (MARKS.has(mark)) bond.stereo = MARKS.get(mark);
  if (mark !== 'C' && mark !== 'T') return;
  if (bond.from.position.every((value, axis) => value === bond.to.position[axis])) throw new Fault(UNDRAWN);
  if (!attributes.has('atomRefs4')) return;
  const [a, b, c, d] = atomsIn(graph, stereo);
  if (torsion(a, b, c, d) < 90 !== (mark === 'C')) throw new Fault(UNDRAWN);
}

/** Positive or negative as CML's parity, with the far end of `wedge` raised. The centre stands for its hydrogen. */
function parityOf(atoms: readonly Atom[], center: Atom, wedge: Bond): number {
  const raised = across(wedge, center);
  const pointOf = (atom: Atom): Point => {
    const [x, y] = [atom.position[0] - center.position[0], atom.position[1] - center.position[1]];
    const length = Math.hypot(x, y) || 1;
    return [x / length, y / length, atom === raised ? 1 : 0];
  };
  return signedVolume(atoms.map(pointOf));
}

/** Flatter than this, a drawing does not tell one hand from the other. */
const LEAST_VOLUME = 0.1;

export function readParities(graph: Graph, parities: ReadonlyMap<Atom, XmlElement>): void {
  const is3d = graph.atoms.some(({ position }) => position[2] !== 0);
  for (const [center, element] of parities) {
    const parity = Math.sign(Number(element.text));
    if (!parity || is3d || center.bonds.some(({ from, stereo, order }) => stereo && order === 1 && from === center))
      continue;
    const atoms = atomsIn(graph, element);
    if (!atoms.every((atom) => atom === center || neighbors(center).includes(atom))) {
      throw new Fault('A parity names an atom that is not bonded to its centre.');
    }
    const volumeOf = (bond: Bond) => parityOf(atoms, center, bond);
    // A bond to another stereocentre comes last, as that centre may need it.
    const merit = (bond: Bond) => Math.abs(volumeOf(bond)) - (parities.has(across(bond, center)) ? 10 : 0);
    const [wedge] = center.bonds
      .filter((bond) => bond.order === 1 && !bond.stereo && Math.abs(volumeOf(bond)) > LEAST_VOLUME)
      .sort((a, b) => merit(b) - merit(a));
    if (!wedge) throw new Fault(UNDRAWN);
    const stereo = Math.sign(volumeOf(wedge)) === parity ? 'wedge' : 'hash';
    Object.assign(wedge, { from: center, to: across(wedge, center), stereo });
  }
}
