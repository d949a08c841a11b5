import { NumberInput, SegmentedControl, Slider } from '@mantine/core';
import { useRef, useState } from 'react';
import { measureOptions, takeMeasure } from '../../methods/measure.ts';
import { DEFAULT_THRESHOLD, type Cut, type Search, type SimilarityQuery } from '../../model/search/search.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { changeQuery, DEFAULT_LIMIT, setCut } from '../../state/searches.ts';
import { rowsOf } from '../../state/selection.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import classes from './search.module.css';

/** The slider's end. A larger k can be typed. */
const MOST_SLID = 500;

/** Up to 1 for a similarity. For a distance, up to a round number past the greatest, in about a hundred steps. */
function scaleFor({ space }: Sheet, { scores }: Search) {
  const column = scores && columnOf(space, scores.column);
  const { min, max } = column?.kind === 'number' ? extentOf(column.values) : { min: 0, max: 1 };
  // A matrix may hold similarities above 1.
  if (!(max > (scores?.descending === false ? 0 : 1.01))) return { min: min < 0 ? -1 : 0, max: 1, step: 0.01 };
  const step = 10 ** Math.floor(Math.log10(max) - 2);
  return { min: 0, max: step * Math.ceil(max / step), step };
}

/** A distance has no usual threshold, so it starts from that of the farthest hit. */
function firstThreshold(sheet: Sheet, { scores }: Search): number {
  const column = scores && !scores.descending ? columnOf(sheet.space, scores.column) : undefined;
  if (column?.kind !== 'number') return DEFAULT_THRESHOLD;
  return Number(
    rowsOf(sheet)
      .shown.reduce((most, row) => Math.max(most, column.values[row]), 0)
      .toPrecision(3),
  );
}

export function SimilarityControls({ sheet, search, query }: { sheet: Sheet; search: Search; query: SimilarityQuery }) {
  const { threshold = DEFAULT_THRESHOLD, limit } = search.cut ?? {};
  const isTop = limit !== undefined;
  const scale = isTop
    ? { min: 1, max: Math.max(1, Math.min(MOST_SLID, sheet.space.size)), step: 1 }
    : scaleFor(sheet, search);
  const bound = search.scores?.descending === false ? 'At most' : 'At least';
  const label = isTop ? 'How many' : bound;
  /** What is half typed, such as `0.`, until the field is left. */
  const [typed, setTyped] = useState<number | string>();
  const gesture = useRef({});

  function set(value: number) {
    const cut: Cut = isTop ? { limit: value } : { threshold: value };
    if (isTop ? Number.isInteger(value) && value >= 1 : Number.isFinite(value)) setCut(search, cut, gesture.current);
  }
  function settle() {
    gesture.current = {};
    setTyped(undefined);
  }
  function turn(to: string) {
    setCut(search, to === 'Top' ? { limit: DEFAULT_LIMIT } : { threshold: firstThreshold(sheet, search) });
  }
  return (
    <>
      <MeasureMenu
        space={sheet.space}
        measure={takeMeasure(query.measure)[0]}
        onChange={(measure) => changeQuery(search, { ...query, measure: measureOptions(measure) })}
      />
      <div className={classes.row}>
        <SegmentedControl
          aria-label="Which are hits"
          data={[bound, 'Top']}
          value={isTop ? 'Top' : bound}
          onChange={turn}
          style={{ flex: 'none' }}
        />
        <NumberInput
          aria-label={label}
          hideControls
          allowDecimal={!isTop}
          step={scale.step}
          value={typed ?? limit ?? threshold}
          onChange={(value) => {
            setTyped(value);
            set(Number.parseFloat(String(value)));
          }}
          onBlur={settle}
        />
      </div>
      <Slider
        size="sm"
        my={2}
        label={null}
        thumbLabel={label}
        {...scale}
        value={limit ?? threshold}
        onChange={set}
        onChangeEnd={settle}
      />
    </>
  );
}
