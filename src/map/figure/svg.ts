import { LIGHT } from '../palette.ts';

/** Some SVG and the room that it takes, in CSS pixels from its own top left. */
export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface TextStyle {
  readonly bold?: boolean;
  readonly quiet?: boolean;
  readonly anchor?: 'middle' | 'end';
  /** For text on a colour. */
  readonly ink?: string;
}

export const INK = { full: LIGHT.outline, quiet: '#565d67', line: '#c4c9d0' };
/** Pixels. 12 are 9 points. */
const FONT = { size: 12, family: 'Helvetica, Arial, sans-serif' };
const MARGIN = 12;
const LEGEND_GAP = 18;

/** XML cannot hold most control characters even as references, so they become spaces or a replacement mark. */
function escape(value: string): string {
  return value
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Attributes are escaped, and `children` are SVG already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      tag += ` ${key}="${typeof value === 'number' ? Math.round(100 * value) / 100 : escape(value)}"`;
  }
  return children.length > 0 ? `<${tag}>${children.join('')}</${name}>` : `<${tag}/>`;
}

export function placed(x: number, y: number, ...children: string[]): string {
  return element('g', { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, ...children);
}

/** `y` is the middle of the line. It is turned into a baseline here, since drawing programs disagree on the others. */
export function text(x: number, y: number, content: string, { bold, quiet, anchor, ink }: TextStyle = {}): string {
  const style = {
    fill: ink ?? (quiet ? INK.quiet : INK.full),
    'font-weight': bold ? 'bold' : undefined,
    'text-anchor': anchor,
  };
  return element('text', { x, y: y + 0.35 * FONT.size, ...style }, escape(content));
}

/** An image as a PNG within the SVG. Each of its pixels is `side` pixels of the figure wide. */
export function embedded(image: ImageData, side: number): string {
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return element('image', { width: width * side, height: height * side, 'xlink:href': canvas.toDataURL() });
}

let ruler: CanvasRenderingContext2D | null;

export function textWidth(content: string, { bold }: TextStyle = {}): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return content.length * FONT.size;
  ruler.font = `${bold ? 'bold ' : ''}${FONT.size}px ${FONT.family}`;
  return ruler.measureText(content).width;
}

/** The text, cut with an ellipsis if it is wider than `width`. */
export function clipped(content: string, width: number, style?: TextStyle): string {
  // No letter is narrower than two pixels, so the rest of a long text need not be measured.
  const letters = Array.from(content.slice(0, Math.max(0, width / 2)));
  if (letters.join('') === content && textWidth(content, style) <= width) return content;
  while (letters.length > 0 && textWidth(`${letters.join('')}…`, style) > width) letters.pop();
  return `${letters.join('')}…`;
}

/** A whole SVG document on a white ground, with the legend to the right of the data. */
export function figureOf(title: string, data: Drawing, legend: Drawing): Drawing {
  const width = Math.ceil(2 * MARGIN + data.width + (legend.width > 0 ? LEGEND_GAP + legend.width : 0));
  const height = Math.ceil(2 * MARGIN + Math.max(data.height, legend.height));
  const svg = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': FONT.family,
      'font-size': FONT.size,
    },
    element('title', {}, escape(title)),
    element('rect', { width, height, fill: LIGHT.ground }),
    element('g', { id: 'data' }, placed(MARGIN, MARGIN, data.svg)),
    element('g', { id: 'legend' }, placed(MARGIN + data.width + LEGEND_GAP, MARGIN, legend.svg)),
  );
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`, width, height };
}

export function svgBlob({ svg }: Drawing): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}
