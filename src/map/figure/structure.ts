import { element } from './svg.ts';

/** Draws a row's structure in the light theme, as a data URL of an SVG. */
export type Depict = (row: number, size: { width: number; height: number }) => Promise<string>;

const SHAPE = /<(path|ellipse)\s([^>]*)>/g;
const ATTRIBUTE = /(?:^|\s)(d|cx|cy|rx|ry|fill|style)='([^']*)'/g;

/**
 * The shapes of RDKit's picture, which has its letters as outlines. They stay vectors in any drawing program, unlike an
 * embedded image, and since only geometry and paint are copied, nothing from a file can come along as markup.
 */
export function shapesOf(picture: string): string {
  const source = decodeURIComponent(picture.slice(picture.indexOf(',') + 1));
  return Array.from(source.matchAll(SHAPE), ([, name, attributes]) => {
    const kept = Array.from(attributes.matchAll(ATTRIBUTE), ([, key, value]) => [key, value] as const);
    return element(name, Object.fromEntries(kept));
  }).join('');
}
