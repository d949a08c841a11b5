import { useCallback, useState } from 'react';
import { messageOf } from '../../model/errors.ts';
import { lastReference, type Reference } from '../../model/poses/pose-steps.ts';
import type { Sheet } from '../../model/sheet.ts';
import { referenceAt, rowOfReference } from '../../state/poses.ts';
import { useStore } from '../../state/store.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import { useOtherSpaces } from '../tools/SpaceSelect.tsx';

/** Where the reference comes from. */
export type Origin =
  | { readonly kind: 'last' | 'focus' }
  | { readonly kind: 'space'; readonly id: number; readonly row?: number }
  | { readonly kind: 'file'; readonly reference?: Reference };

/** Once poses are ranked, the reference stays, so that clicking on the hits shows each over it. */
export function useReference({ space, selection }: Sheet) {
  const [chosen, choose] = useState<Origin>({ kind: 'last' });
  const gazes = useStore((state) => state.gazes);
  const others = useOtherSpaces(space);
  const recorded = lastReference(space);
  const last = useKeyed(recorded, JSON.stringify(recorded ?? null));
  const other = chosen.kind === 'space' ? others.find(({ id }) => id === chosen.id) : undefined;
  const isGone = chosen.kind === 'last' ? !last : chosen.kind === 'space' && !other;
  const origin: Origin = isGone ? { kind: 'focus' } : chosen;

  const holder = origin.kind === 'focus' ? space : other;
  const focus = holder && gazes[holder.id]?.focus;
  const row = (origin.kind === 'space' ? (origin.row ?? focus) : (focus ?? selection.at(0))) ?? 0;
  const from = useKeyed(holder, String(holder?.id));
  const own = useKeyed(space, String(space.id));
  const { value, error } = useAnswer(useCallback(async () => from && referenceAt(from, row), [from, row]));
  const reference: Reference | undefined =
    origin.kind === 'last' ? last : origin.kind === 'file' ? origin.reference : value;
  const { value: twin } = useAnswer(useCallback(async () => last && rowOfReference(own, last), [own, last]));
  /** The row of this space that is the reference itself, and so is not drawn over it. */
  const ownRow = origin.kind === 'focus' ? row : origin.kind === 'last' ? twin : undefined;
  return {
    origin,
    ownRow,
    choose,
    last,
    other,
    row,
    reference,
    fault: error === undefined ? undefined : messageOf(error),
  };
}

export type ReferenceChoice = ReturnType<typeof useReference>;
