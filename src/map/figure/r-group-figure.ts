import type { Scale } from '../scale.ts';
import { legendOf, note } from './legend.ts';
import { shapesOf } from './structure.ts';
import { element, figureOf, INK, placed, text, type Drawing } from './svg.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Heading {
  /** As a data URL of an SVG. Hydrogen has none. */
  readonly picture?: string;
  /** In place of the picture, or else a remark in its corner. */
  readonly name?: string;
  readonly caption: string;
}

interface Cell {
  readonly value?: string;
  readonly caption: string;
  readonly fill?: string;
  readonly ink?: string;
}

export interface RGroupTable {
  readonly title: string;
  /** Its picture. */
  readonly core: string;
  readonly coreCaption: string;
  readonly columns: readonly Heading[];
  readonly lines: readonly { readonly heading: Heading; readonly cells: readonly (Cell | undefined)[] }[];
  readonly color?: Scale;
  readonly remarks: readonly string[];
}

/** Pixels. */
export const R_GROUP_PICTURES = {
  core: { width: 220, height: 160 },
  column: { width: 112, height: 160 },
  line: { width: 220, height: 64 },
};
const CAPTION = 18;

function box({ width, height }: Size, fill = 'none'): string {
  return element('rect', { width, height: height + CAPTION, fill, stroke: INK.line });
}

function headingBox({ picture, name, caption }: Heading, size: Size): string {
  const [x, y] = picture ? [16, 10] : [size.width / 2, size.height / 2];
  return [
    box(size),
    picture && shapesOf(picture),
    name && text(x, y, name, { anchor: 'middle' }),
    text(size.width / 2, size.height + CAPTION / 2 - 2, caption, { anchor: 'middle', quiet: true }),
  ].join('');
}

function cellBox(cell: Cell | undefined, size: Size): string {
  if (!cell) return box(size);
  const { value, caption, fill, ink } = cell;
  const [x, y] = [size.width / 2, (size.height + CAPTION) / 2];
  const style = { anchor: 'middle', ink } as const;
  if (value === undefined) return box(size, fill) + text(x, y, caption, style);
  return box(size, fill) + text(x, y - 8, value, { ...style, bold: true }) + text(x, y + 8, caption, style);
}

/** The core in the corner, the substituents of one position down and those of another across. */
export function rGroupFigure({ title, core, coreCaption, columns, lines, color, remarks }: RGroupTable): Drawing {
  const { core: corner, column, line } = R_GROUP_PICTURES;
  const left = (place: number) => corner.width + place * column.width;
  const top = (place: number) => corner.height + CAPTION + place * (line.height + CAPTION);
  const cell = { width: column.width, height: line.height };
  const boxes = [
    headingBox({ picture: core, caption: coreCaption }, corner),
    ...columns.map((heading, across) => placed(left(across), 0, headingBox(heading, column))),
    ...lines.flatMap(({ heading, cells }, down) => [
      placed(0, top(down), headingBox(heading, line)),
      ...cells.map((each, across) => placed(left(across), top(down), cellBox(each, cell))),
    ]),
  ];
  const data = { svg: boxes.join('\n'), width: left(columns.length), height: top(lines.length) };
  return figureOf(title, data, legendOf({ color }, remarks.map(note)));
}
