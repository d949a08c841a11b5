import { Group, Modal, NumberInput } from '@mantine/core';
import { useCallback, useState } from 'react';
import { R_GROUP_PICTURES, rGroupFigure } from '../../../map/figure/r-group-figure.ts';
import { LIGHT } from '../../../map/palette.ts';
import { cornerOf, type Grid, type Heading, type Tally } from '../../../methods/sar/r-group-grid.ts';
import { isHydrogen, splitGeometry } from '../../../model/r-groups.ts';
import type { Sheet } from '../../../model/sheet.ts';
import { clamp } from '../../../model/statistics.ts';
import { formatCount } from '../../../model/wording.ts';
import { drawPicture } from '../../../state/lookups.ts';
import { FigureForm } from '../../export/FigureForm.tsx';
import { stemOf } from '../../export/save-rows.ts';
import { paintOf, valueLabel, type Coloring } from './coloring.ts';
import { omissions } from './wording.ts';

interface Subject {
  readonly grid: Grid;
  /** The positions' names: down, and across if there is one. */
  readonly axes: readonly string[];
  readonly core: string;
  readonly coloring?: Coloring;
}

const SIDES = [
  { label: 'Most down', first: 8, most: 40 },
  { label: 'Most across', first: 6, most: 20 },
];

const countLabel = ({ rows }: Tally) => `n = ${formatCount(rows.length)}`;

async function drawGrid({ grid, axes, core, coloring }: Subject, [down, across]: number[], signal: AbortSignal) {
  const corner = cornerOf(grid, down, across);
  async function heading(tally: Heading, side: 'line' | 'column') {
    const caption = [coloring && valueLabel(tally, coloring.activity), countLabel(tally)].filter(Boolean).join(', ');
    const { smiles, geometry } = splitGeometry(tally.smiles);
    if (side === 'column' && axes.length === 1) return { name: 'All', caption };
    if (smiles === '' || isHydrogen(smiles)) return { name: smiles === '' ? 'none' : 'H', caption };
    const options = { ...R_GROUP_PICTURES[side], dark: false, fragment: 'substituent' } as const;
    return { picture: await drawPicture(smiles, options, signal), name: geometry, caption };
  }
  const cell = (tally: Tally) => ({
    caption: countLabel(tally),
    ...(coloring && { value: valueLabel(tally, coloring.activity), ...paintOf(tally, coloring, LIGHT) }),
  });
  const lines = corner.lines.map(async (line) => ({
    heading: await heading(line, 'line'),
    cells: corner.columns.map(({ smiles }) => line.cells.get(smiles)).map((tally) => tally && cell(tally)),
  }));
  const drawn = await Promise.all([
    drawPicture(core, { ...R_GROUP_PICTURES.core, dark: false, fragment: 'core' }, signal),
    Promise.all(corner.columns.map((column) => heading(column, 'column'))),
    Promise.all(lines),
  ]);
  return rGroupFigure({
    title: axes.join(' × '),
    core: drawn[0],
    coreCaption: axes.map((name, i) => `${name} ${i === 0 ? 'down' : 'across'}`).join(', '),
    columns: drawn[1],
    lines: drawn[2],
    color: coloring?.scale,
    remarks: [
      ...(coloring ? ['Medians of n molecules', '* without limits or missing values'] : []),
      ...omissions(grid, corner, axes).map((omission) => `Showing ${omission}`),
    ],
  });
}

export function GridFigure({ sheet, onClose, ...given }: Subject & { sheet: Sheet; onClose: () => void }) {
  const [subject] = useState(given);
  const [sizes, setSizes] = useState(SIDES.map(({ first }) => first));
  const draw = useCallback((signal: AbortSignal) => drawGrid(subject, sizes, signal), [subject, sizes]);
  return (
    <Modal opened onClose={onClose} title="Export the R-group grid" size={980}>
      <FigureForm name={[stemOf(sheet), ...subject.axes].join('-')} draw={draw} onDone={onClose}>
        <span className="quiet">The first substituents of the grid, in its order.</span>
        <Group grow gap="xs">
          {subject.axes.map((_, side) => (
            <NumberInput
              key={side}
              label={SIDES[side].label}
              min={1}
              max={SIDES[side].most}
              allowDecimal={false}
              defaultValue={sizes[side]}
              onChange={(value) => setSizes(sizes.with(side, clamp(Number(value), 1, SIDES[side].most)))}
            />
          ))}
        </Group>
      </FigureForm>
    </Modal>
  );
}
