import { Anchor, Button } from '@mantine/core';
import { useMemo } from 'react';
import { histogramsOf } from '../../methods/comparing/histogram.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { extentOf } from '../../model/statistics.ts';
import { formatCount, formatNumber, percent } from '../../model/wording.ts';
import { carveSide, type Overlap } from '../../state/comparisons.ts';
import { rowsOf, select } from '../../state/selection.ts';
import { Breakable } from '../shared/Breakable.tsx';
import tools from '../tools/tools.module.css';
import { PairChart, PairLegend } from './PairChart.tsx';

const BIN_WIDTH = 0.025;

export function OverlapCounts({ sheet, other, overlap }: { sheet: Sheet; other: Space; overlap: Overlap }) {
  const spaces = [sheet.space, other];
  return (
    <>
      {spaces.map(({ id, name, size }, side) => {
        const { covered } = overlap.sides[side];
        const left = size - covered.length;
        return (
          <div key={id} className={side === 0 ? tools.callout : tools.stack}>
            <p className={tools.prose}>
              <b>
                <Breakable>{name}</Breakable>
              </b>
              : {formatCount(covered.length)} of its {countIn(spaces[side], size)} ({percent(covered.length / size)}){' '}
              {covered.length === 1 ? 'is' : 'are'} covered by <Breakable>{spaces[1 - side].name}</Breakable>.{' '}
              {side === 0 && covered.length > 0 && (
                <Anchor component="button" type="button" inherit onClick={() => select(covered, 'replace', 'selected')}>
                  Select them
                </Anchor>
              )}
            </p>
            {left > 0 && left < size && (
              <Button
                variant={side === 0 ? 'filled' : 'default'}
                px={4}
                title={`Makes a new space of the rest of ${name}, which itself stays as it is`}
                onClick={() => carveSide(spaces, overlap, side)}
              >
                Carve them away, leaving {formatCount(left)}
              </Button>
            )}
          </div>
        );
      })}
      {rowsOf(sheet).shown.length < sheet.space.size && (
        <span className="quiet">
          The counts and carving include {contentsOf(sheet.space).many} that are filtered out.
        </span>
      )}
    </>
  );
}

function histogramsFor({ sides, isBounded }: Overlap) {
  const sets = sides.map(({ distances }) => distances);
  if (!isBounded) return histogramsOf(sets);
  const start = sets.some((distances) => extentOf(distances).max > 1) ? -1 : 0;
  const similarities = sets.map((distances) => distances.map((distance) => 1 - distance));
  return histogramsOf(similarities, { start, width: BIN_WIDTH, count: (1 - start) / BIN_WIDTH });
}

/** It does not depend on the radius, so its line can follow the one being typed. */
export function NearestChart({ spaces, overlap, radius }: { spaces: Space[]; overlap: Overlap; radius: number }) {
  const histograms = useMemo(() => histogramsFor(overlap), [overlap]);
  if (!histograms) return null;
  const axis = `${overlap.isBounded ? 'Similarity' : 'Distance'} to the nearest in the other space`;
  const medians = histograms.distributions.map(({ median }) => formatNumber(median, 3));
  const { start, width, count } = histograms.bins;
  const place = overlap.isBounded ? 1 - radius : radius;
  const mark = place >= start && place <= start + width * count ? place : undefined;
  return (
    <>
      <PairChart label={`${axis}, in both directions`} histograms={histograms} height={140} axis={axis} mark={mark} />
      <PairLegend spaces={spaces} />
      <span className="quiet">
        Median {medians.join(' against ')}. The chosen distance is {mark === undefined ? 'off the chart' : 'dashed'}.
      </span>
    </>
  );
}
