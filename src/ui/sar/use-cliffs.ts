import { useMemo, useState } from 'react';
import type { Lines } from '../../map/lines.ts';
import { cliffColumnOf, drawnCliffs } from '../../model/cliff-step.ts';
import { showsLayer } from '../../model/maps/layers.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { rowsOf } from '../../state/selection.ts';
import { useAnswer } from '../shared/use-answer.ts';

/** The pairs of the space's latest search for cliffs. They are not asked for again when other columns are added. */
export function useCliffs(space: Space | undefined) {
  const counts = space && cliffColumnOf(space)?.values;
  const [asked, setAsked] = useState({ space, counts });
  if (asked.counts !== counts) setAsked({ space, counts });
  const question = useMemo(() => {
    const { space: held, counts: column } = asked;
    if (!held || !column) return undefined;
    return async (signal: AbortSignal) => (await import('../../state/cliffs.ts')).cliffsOf(held, column, signal);
  }, [asked]);
  return { isAsked: counts !== undefined, ...useAnswer(question) };
}

/** The steepest cliffs between molecules that pass the filters, and over them those of a selected molecule or pair. */
export function useCliffLines(sheet: Sheet | undefined): Lines[] {
  const { value: cliffs } = useCliffs(sheet && showsLayer(sheet, 'cliffs') ? sheet.space : undefined);
  const { passing, selected } = sheet && cliffs ? rowsOf(sheet) : {};
  const marked = useMemo((): Lines[] => {
    if (!cliffs || !passing) return [];
    const { edges, count } = drawnCliffs(cliffs, (one, other) => passing[one] === 1 && passing[other] === 1);
    const drawn = edges.length / 2;
    const caption = `${drawn < count ? `Steepest ${formatCount(drawn)} of ` : ''}${countOf(count, 'cliff')}`;
    return count > 0 ? [{ edges, style: 'marked', caption }] : [];
  }, [cliffs, passing]);
  return useMemo(() => {
    if (!cliffs || !passing || !selected?.length || selected.length > 2) return marked;
    const { edges } = drawnCliffs(
      cliffs,
      (one, other) =>
        passing[one] === 1 && passing[other] === 1 && selected.every((row) => row === one || row === other),
    );
    return edges.length > 0 ? [...marked, { edges, style: 'traced' }] : marked;
  }, [cliffs, marked, passing, selected]);
}
