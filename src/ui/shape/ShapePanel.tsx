import { useCallback, useState } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { findDiagnosis } from '../../state/poses.ts';
import type { Draft } from '../shared/ParameterFields.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Unanswered } from '../tools/Fault.tsx';
import classes from '../tools/tools.module.css';
import { Boxes } from './Boxes.tsx';
import { ConformerForm, Generated } from './Conformers.tsx';
import { Overlay } from './Overlay.tsx';
import { RankForm } from './RankForm.tsx';
import { ReferenceFields } from './ReferenceFields.tsx';
import { useReference } from './use-reference.ts';

export function ShapePanel({ sheet }: { sheet: Sheet }) {
  const { molecules, size } = sheet.space;
  const {
    value: diagnosis,
    error,
    retry,
  } = useAnswer(useCallback((signal: AbortSignal) => findDiagnosis(molecules, signal), [molecules]));
  const choice = useReference(sheet);
  const [draft, setDraft] = useState<Draft>({});
  if (!diagnosis || size === 0) {
    const waiting = size === 0 ? 'There are no molecules.' : 'Reading coordinates…';
    return (
      <div className={classes.panel}>
        {error === undefined ? <span className="quiet">{waiting}</span> : <Unanswered error={error} retry={retry} />}
      </div>
    );
  }
  const lacking = diagnosis.missing.length + diagnosis.flat.length;
  return (
    <section aria-label="Shape" className={classes.panel}>
      {lacking > 0 && <ConformerForm sheet={sheet} diagnosis={diagnosis} />}
      {lacking < size && <Overlay sheet={sheet} choice={choice} />}
      {lacking < size && <ReferenceFields space={sheet.space} choice={choice} />}
      {lacking === 0 && <RankForm {...{ sheet, diagnosis, choice, draft, setDraft }} />}
      {lacking === 0 && <Boxes sheet={sheet} grid={draft} />}
      <Generated space={sheet.space} />
    </section>
  );
}
