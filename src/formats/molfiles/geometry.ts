import type { Atom, Bond, Point } from './graph.ts';

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const distance = (a: Point, b: Point) => Math.sqrt(dot(minus(a, b), minus(a, b)));
export const lengthOf = ({ from, to }: Bond) => distance(from.position, to.position);

function degreesBetween(a: Point, b: Point): number {
  return (Math.atan2(Math.hypot(...cross(a, b)), dot(a, b)) * 180) / Math.PI;
}

/** In degrees. */
export function angle(a: Atom, vertex: Atom, b: Atom): number {
  return degreesBetween(minus(a.position, vertex.position), minus(b.position, vertex.position));
}

/** The torsion about the bond b–c in degrees, without its sign. */
export function torsion(a: Atom, b: Atom, c: Atom, d: Atom): number {
  const axis = minus(c.position, b.position);
  return degreesBetween(cross(minus(a.position, b.position), axis), cross(minus(d.position, c.position), axis));
}

/** Positive if, seen from the first point, the other three run clockwise. */
export function signedVolume([a, b, c, d]: readonly Point[]): number {
  return dot(minus(b, a), cross(minus(c, a), minus(d, a)));
}
