import { Checkbox, Modal } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { lazy, Suspense, useCallback, useMemo, useState } from 'react';
import { allRows } from '../../model/arrays.ts';
import { cellText } from '../../model/column.ts';
import type { Sticks } from '../../model/poses/pose-steps.ts';
import { ranked } from '../../model/ranking.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf, type Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { lastRanking, sticksAt, sticksOf } from '../../state/poses.ts';
import { useStore } from '../../state/store.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useDark } from '../shared/use-dark.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import classes from './shape.module.css';
import type { ReferenceChoice } from './use-reference.ts';

const Viewer = lazy(async () => ({ default: (await import('./Viewer.tsx')).Viewer }));

/** Okabe and Ito's colours, which colour-blind readers can tell apart. There is one for each pose that is shown. */
const COLORS = ['#e69f00', '#56b4e9', '#009e73', '#cc79a7', '#0072b2', '#d55e00', '#d9cb1e'];
const REFERENCE_COLORS = { light: '#6b7280', dark: '#d5d9df' };
/** How many of the best are shown while nothing is selected. */
const BEST = 3;

function scoresOf(space: Space) {
  const ranking = lastRanking(space);
  const column = ranking && columnOf(space, ranking.column);
  return column?.kind === 'number' ? { values: column.values, descending: ranking?.descending ?? true } : undefined;
}

/** The selection, best first, or else the molecule in focus and the best of the ranking. */
function shownRows(space: Space, selection: Uint32Array, focus: number | undefined, ownRow?: number) {
  const scores = scoresOf(space);
  const inOrder = (rows: Uint32Array) => (scores ? ranked(rows, scores.values, scores.descending) : rows);
  const firstOf = (rows: Iterable<number>, count: number) =>
    [...new Set(rows)].filter((row) => row !== ownRow).slice(0, count);
  const focused = focus === undefined ? [] : [focus];
  if (selection.length > 0) {
    const caption =
      selection.length > COLORS.length
        ? `${COLORS.length} of the ${formatCount(selection.length)} selected, the most that are shown.`
        : undefined;
    const first = inOrder(selection).subarray(0, COLORS.length + 1);
    return { rows: firstOf([...focused.filter((row) => selection.includes(row)), ...first], COLORS.length), caption };
  }
  const others = firstOf(focused, 1);
  const invitation = `Select up to ${COLORS.length} molecules to overlay them.`;
  if (others.length > 0) return { rows: others, caption: invitation };
  const rows = firstOf(inOrder(allRows(space.size)).subarray(0, BEST + 1), BEST);
  if (rows.length === 0) return { rows };
  return { rows, caption: `${scores ? 'The best matches' : 'The first poses'}. ${invitation}` };
}

/** The poses in 3D, with a legend that hides and shows each. */
export function Overlay({
  sheet: { space, selection },
  choice: { reference, ownRow },
}: {
  sheet: Sheet;
  choice: ReferenceChoice;
}) {
  const focus = useStore(({ gazes }) => gazes[space.id]?.focus);
  const dark = useDark();
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const [isLarge, setLarge] = useState(false);
  // A tab that is not on top has no width, and so holds no WebGL context.
  const { ref, width } = useElementSize();

  const wanted = useMemo(() => shownRows(space, selection, focus, ownRow), [space, selection, focus, ownRow]);
  const shown = useKeyed({ space, rows: wanted.rows }, wanted.rows.join());
  const { value: poses } = useAnswer(useCallback(() => sticksAt(shown.space, Uint32Array.from(shown.rows)), [shown]));
  const referenceSticks = useMemo(() => reference && sticksOf(reference.molblock), [reference]);

  const entries = useMemo(() => {
    const entry = (key: string, name: string, color: string, sticks?: Sticks, row?: number) => ({
      key,
      name,
      color,
      sticks,
      row,
    });
    return [
      ...(reference
        ? [entry('reference', reference.name, REFERENCE_COLORS[dark ? 'dark' : 'light'], referenceSticks)]
        : []),
      ...shown.rows.map((row, i) => entry(String(row), cellText(shown.space.ids, row), COLORS[i], poses?.[i], row)),
    ];
  }, [reference, referenceSticks, shown, poses, dark]);
  const models = useMemo(
    () =>
      entries.flatMap(({ key, sticks, color, row }) =>
        sticks && !hidden.includes(key) ? { sticks, color, isReference: row === undefined } : [],
      ),
    [entries, hidden],
  );

  const scores = scoresOf(space)?.values;
  const noteOn = ({ row, sticks }: (typeof entries)[number]) =>
    row === undefined ? 'reference' : poses && !sticks ? 'not in 3D' : scores?.[row].toFixed(3);
  const stage = (
    <Suspense>
      <Viewer models={poses && models} dark={dark} onEnlarge={isLarge ? undefined : () => setLarge(true)} />
    </Suspense>
  );
  const legend = (
    <div role="group" aria-label="Poses shown" className={classes.legend}>
      {entries.map((entry) => (
        <label key={entry.key} title={entry.name}>
          <Checkbox
            color={entry.color}
            autoContrast
            checked={!hidden.includes(entry.key)}
            onChange={({ currentTarget }) =>
              setHidden(currentTarget.checked ? hidden.filter((key) => key !== entry.key) : [...hidden, entry.key])
            }
          />
          <span className="clipped spacer">{entry.name}</span>
          <span className="quiet">{noteOn(entry)}</span>
        </label>
      ))}
      <span className="quiet">{wanted.caption}</span>
    </div>
  );
  return (
    <>
      <div ref={ref} className={classes.stage}>
        {width > 0 && !isLarge && stage}
      </div>
      {legend}
      <Modal opened={isLarge} onClose={() => setLarge(false)} title="Poses in 3D" size="min(1400px, 94vw)">
        <div className={classes.large}>
          <div className={classes.stage}>{isLarge && stage}</div>
          <div className={classes.form}>
            {legend}
            <span className="quiet">
              Drag or use the arrow keys to turn, and scroll or use + and − to zoom. Shift and the arrow keys move. 0
              fits all. The veil is the reference’s van der Waals surface. Balls are heteroatoms: N blue, O red, S
              yellow, F and Cl green. Hydrogens are left out.
            </span>
          </div>
        </div>
      </Modal>
    </>
  );
}
