import { useInViewport } from '@mantine/hooks';
import type { ComponentProps, KeyboardEvent, MouseEvent } from 'react';
import { DARK, LIGHT } from '../../../map/palette.ts';
import type { Grid, Heading, Tally } from '../../../methods/sar/r-group-grid.ts';
import { SELECTED } from '../../../model/selection.ts';
import type { Sheet } from '../../../model/sheet.ts';
import { countOf, formatCount } from '../../../model/wording.ts';
import { rowsOf, select } from '../../../state/selection.ts';
import { Substituent } from '../../shared/Fragment.tsx';
import { modeOfKeys } from '../../shared/selection-mode.ts';
import { useDark } from '../../shared/use-dark.ts';
import { paintOf, valueLabel, type Coloring } from './coloring.ts';
import classes from './grid.module.css';

interface Props {
  readonly sheet: Sheet;
  readonly grid: Grid;
  /** The positions' names: down, and across if there is one. */
  readonly axes: readonly string[];
  readonly coloring?: Coloring;
}

const selecting = (rows: readonly number[]) => (event: MouseEvent) =>
  select(rows, modeOfKeys(event) ?? 'replace', 'selected');

const STEPS: Partial<Record<string, number[]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** An arrow key goes to the next cell that is not empty. */
function move(event: KeyboardEvent<HTMLTableElement>): void {
  const [step, start] = [STEPS[event.key], (event.target as Element).closest<HTMLTableCellElement>('td, th')];
  if (!step || !start) return;
  event.preventDefault();
  let [line, place] = [start.closest('tr')?.rowIndex ?? 0, start.cellIndex];
  for (;;) {
    const cell = event.currentTarget.rows.item((line += step[0]))?.cells.item((place += step[1]));
    const button = cell?.querySelector('button');
    if (!cell || button) return button?.focus();
  }
}

/** Pictures are drawn one at a time, so those out of sight would hold up the rest. */
function InView(props: ComponentProps<typeof Substituent>) {
  const { ref, inViewport } = useInViewport();
  return (
    <span ref={ref} style={{ width: props.width, height: props.height }}>
      {inViewport && <Substituent {...props} />}
    </span>
  );
}

export function GridTable({ sheet, grid: { lines, columns }, axes, coloring }: Props) {
  const theme = useDark() ? DARK : LIGHT;
  const { states } = rowsOf(sheet);

  function heading(tally: Heading, width: number, height: number) {
    return (
      <button type="button" title={tally.smiles} onClick={selecting(tally.rows)}>
        <InView smiles={tally.smiles} width={width} height={height} />
        <small>
          {coloring && <b>{valueLabel(tally, coloring.activity)}</b>}
          <span className="quiet">n = {formatCount(tally.rows.length)}</span>
        </small>
      </button>
    );
  }
  function cell(tally: Tally) {
    const { rows, measured, censored } = tally;
    const paint = coloring && paintOf(tally, coloring, theme);
    const detail = `: ${measured} measured, ${countOf(censored, 'limit')}, ${rows.length - measured - censored} missing`;
    return (
      <button
        type="button"
        title={countOf(rows.length, 'molecule') + (coloring ? detail : '')}
        aria-pressed={rows.every((row) => states[row] === SELECTED)}
        style={paint && { background: paint.fill, color: paint.ink }}
        onClick={selecting(rows)}
      >
        {coloring && <b>{valueLabel(tally, coloring.activity)}</b>}
        <small>n = {formatCount(rows.length)}</small>
      </button>
    );
  }
  return (
    <div className={classes.scroller}>
      <table className={classes.grid} aria-label={axes.join(' by ')} onKeyDown={move}>
        <thead>
          <tr>
            <th scope="col" className={classes.corner}>
              {axes[0]} ↓ {axes.length > 1 && `\u2003${axes[1]} →`}
            </th>
            {columns.map((column) => (
              <th key={column.smiles} scope="col">
                {axes.length > 1 ? heading(column, 88, 60) : 'All'}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <tr key={line.smiles}>
              <th scope="row">{heading(line, 132, 58)}</th>
              {columns.map(({ smiles }) => {
                const tally = line.cells.get(smiles);
                return <td key={smiles}>{tally && cell(tally)}</td>;
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
