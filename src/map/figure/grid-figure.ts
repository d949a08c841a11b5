import { cellText, type Column, type TextColumn } from '../../model/column.ts';
import { cellLabel } from '../../model/wording.ts';
import { colorOf, LIGHT } from '../palette.ts';
import type { Scale } from '../scale.ts';
import { legendOf, note } from './legend.ts';
import { shapesOf, type Depict } from './structure.ts';
import { clipped, element, figureOf, INK, placed, text, textWidth, type Drawing } from './svg.ts';

export const GRID_LIMITS = { molecules: 200, values: 6, perLine: 12 };

export interface Grid {
  readonly title: string;
  readonly rows: Uint32Array;
  readonly ids: TextColumn;
  /** Written under each id. */
  readonly columns: readonly Column[];
  readonly perLine: number;
  /** For reactions. */
  readonly isWide?: boolean;
  /** Shown as a dot beside each id. */
  readonly color?: Scale;
  /** Lines under the legend. */
  readonly remarks: readonly string[];
}

/** Pixels. */
const PICTURE = { width: 188, height: 132 };
const WIDE_PICTURE = { width: 440, height: 150 };
const PADDING = 8;
const LINE = 16;
const DOT_ROOM = 15;
const GAP = 6;

function caption({ ids, columns, color }: Grid, row: number, width: number): string {
  const indent = color ? DOT_ROOM : 0;
  const dot = color && element('circle', { cx: 5, cy: LINE / 2, r: 5, fill: colorOf(color, color.levels[row], LIGHT) });
  const id = text(indent, LINE / 2, clipped(cellText(ids, row), width - indent, { bold: true }), { bold: true });
  const values = columns.map((column, at) => {
    const y = (at + 1.5) * LINE;
    const nameRoom = Math.min(textWidth(column.name), width / 3);
    const value = clipped(cellLabel(column, row, 4) || '–', width - nameRoom - GAP);
    const name = clipped(column.name, Math.ceil(width - textWidth(value) - GAP));
    return text(0, y, name, { quiet: true }) + text(width, y, value, { anchor: 'end' });
  });
  return (dot ?? '') + id + values.join('');
}

export async function gridFigure(grid: Grid, depict: Depict): Promise<Drawing> {
  const { title, rows, columns, color, remarks } = grid;
  const perLine = Math.min(grid.perLine, rows.length);
  const picture = grid.isWide ? WIDE_PICTURE : PICTURE;
  const width = picture.width + 2 * PADDING;
  const height = picture.height + (1 + columns.length) * LINE + 2 * PADDING;
  const cells = await Promise.all(
    Array.from(rows, async (row, place) =>
      placed(
        (place % perLine) * width,
        Math.floor(place / perLine) * height,
        element('rect', { width, height, fill: 'none', stroke: INK.line }),
        placed(PADDING, PADDING / 2, shapesOf(await depict(row, picture))),
        placed(PADDING, PADDING + picture.height, caption(grid, row, picture.width)),
      ),
    ),
  );
  const data = { svg: cells.join('\n'), width: perLine * width, height: Math.ceil(rows.length / perLine) * height };
  return figureOf(title, data, legendOf({ color }, remarks.map(note)));
}
