import { byRole, componentsOf, isRxnBlock, withoutMaps, type ByRole } from '../../model/reactions/reaction.ts';
import { templatesIn } from '../../model/reactions/rxn-block.ts';
import { depict, inkOf, type DepictionOptions } from '../depiction.ts';
import { withQuery, type Asked } from '../search/query.ts';
import type { Match } from '../search/verify.ts';
import type { Molecule, Outcome, Toolkit } from '../toolkit.ts';
import { eachComponent, mapOutcome } from './components.ts';
import { highlightIn } from './highlight.ts';
import { layOut, type Placed, type Size } from './layout.ts';
import { readReaction } from './reading.ts';

interface Picture extends Size {
  readonly shapes: string;
}

/** With these RDKit fits the frame to the molecule. The letters are large, since the picture will shrink. */
const OWN_SIZE = {
  width: -1,
  height: -1,
  scalingFactor: 17,
  baseFontSize: 0.85,
  minFontSize: -1,
  fixedBondLength: -1,
  padding: 0.01,
};
const MARGIN = 3;
/** Pixels. A lower frame has no room for agents. */
const LOWEST_WITH_AGENTS = 70;

function pictureOf(molecule: Molecule, options: DepictionOptions, highlight?: Match): Picture {
  const svg = depict(molecule, options, highlight, OWN_SIZE);
  const [, width, height] = /viewBox='0 0 ([\d.]+) ([\d.]+)'/.exec(svg) ?? [];
  const shapes = svg.match(/<(path|ellipse)\s[^>]*>/g)?.join('') ?? '';
  return { width: Number(width) + 2 * MARGIN, height: Number(height) + 2 * MARGIN, shapes };
}

/** The coordinates are rewritten, not transformed, so that lines keep their weight and a figure can copy the shapes. */
function moved({ width, shapes }: Picture, place: Placed<Picture>, lineWidth: number): string {
  const scale = place.width / width;
  const [across, down] = [place.x, place.y].map(
    (start) => (value: string) => (start + scale * (Number(value) + MARGIN)).toFixed(1),
  );
  const path = (data: string) =>
    data.replaceAll(/(-?[\d.]+)[ ,]+(-?[\d.]+)/g, (_, x: string, y: string) => `${across(x)},${down(y)}`);
  const resize = (value: string) => (scale * Number(value)).toFixed(1);
  const changes: Record<string, (value: string) => string> = { d: path, cx: across, cy: down, rx: resize, ry: resize };
  return shapes
    .replaceAll(/ (d|[cr][xy])='([^']*)'/g, (_, name: string, value: string) => ` ${name}='${changes[name](value)}'`)
    .replaceAll(/stroke-width:[\d.]+px/g, `stroke-width:${lineWidth}px`);
}

function signPath({ what, x, y, width, height }: Placed<Picture>): string {
  const [middle, level, arm] = [x + width / 2, y + height / 2, Math.max(2, height / 4)];
  if (what === 'plus') return `M${middle - arm},${level}h${2 * arm}M${middle},${level - arm}v${2 * arm}`;
  return `M${x + arm},${level}H${x + width - arm}m${-2 * arm},${-arm}l${2 * arm},${arm}l${-2 * arm},${arm}`;
}

function composed(drawn: ByRole<Picture>, options: DepictionOptions): string {
  const { width, height, dark } = options;
  const shapes = layOut(drawn, options).map((place) =>
    typeof place.what === 'string'
      ? `<path d='${signPath(place)}' style='fill:none;stroke:${inkOf(dark)};stroke-width:1px'/>`
      : moved(place.what, place, place.width > 0.6 * place.what.width ? 1.2 : 0.8),
  );
  return `<svg xmlns='http://www.w3.org/2000/svg' width='${width}px' height='${height}px' viewBox='0 0 ${width} ${height}'>${shapes.join('')}</svg>`;
}

/** An SVG document with a clear background, without atom maps. */
export function depictReaction(toolkit: Toolkit, reaction: string, options: DepictionOptions): Outcome<string> {
  if (isRxnBlock(reaction)) {
    const read = readReaction(toolkit, reaction);
    return 'reason' in read ? read : depictReaction(toolkit, read.value, options);
  }
  const { height, query } = options;
  const split = (text: string) => {
    const components = componentsOf(text);
    return byRole((role) => (role === 'agents' && height < LOWEST_WITH_AGENTS ? [] : components[role]));
  };
  const pictures = eachComponent(withoutMaps(reaction), split, (smiles, role) =>
    toolkit.withMolecule(smiles, { stereo: true }, (molecule) =>
      pictureOf(molecule, options, highlightIn(toolkit, molecule, role, query)),
    ),
  );
  return mapOutcome(pictures, (drawn) => composed(drawn, options));
}

/** The same for a query or a template, whose molecules may be patterns. It keeps its maps. */
export function depictReactionQuery(
  toolkit: Toolkit,
  { kind, text }: Asked,
  options: DepictionOptions,
): Outcome<string> {
  const pictures = eachComponent(text, templatesIn, (template) =>
    withQuery(toolkit, { kind, text: template, isTemplate: true }, (query) => {
      // A molblock's own coordinates have a scale of their own.
      query.set_new_coords();
      return pictureOf(query, options);
    }),
  );
  return mapOutcome(pictures, (drawn) => composed(drawn, options));
}
