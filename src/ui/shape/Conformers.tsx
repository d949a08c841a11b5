import { Button, Stack } from '@mantine/core';
import { useMemo, useState } from 'react';
import { conformerParameters } from '../../methods/shape/settings.ts';
import { rowsWith } from '../../model/arrays.ts';
import { failuresOf } from '../../model/poses/pose-steps.ts';
import type { PoseDiagnosis } from '../../model/poses/unfit-poses.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { countOf, formatCount, formatDuration } from '../../model/wording.ts';
import { makeSpace } from '../../state/derived.ts';
import { generateConformers } from '../../state/poses.ts';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import classes from './shape.module.css';

const CAVEAT = 'A generated conformer is one plausible shape among many. It is not a bound pose.';
/** For a drug-like molecule on one core. */
const SECONDS = { built: 0.15, minimized: 0.45 };

function lackIn({ size, missing, flat }: PoseDiagnosis): string {
  const having = (count: number, what: string) => {
    const some = count === size && size > 1 ? `all ${formatCount(size)} molecules` : countOf(count, 'molecule');
    return count === 0 ? [] : `${some} ${count === 1 ? 'has' : 'have'} ${what}`;
  };
  return [having(missing.length, 'no coordinates'), having(flat.length, 'only a flat 2D drawing')]
    .flat()
    .join(', and ');
}

/** The remedies for a space in which some or all molecules have no 3D coordinates. */
export function ConformerForm({ sheet, diagnosis }: { sheet: Sheet; diagnosis: PoseDiagnosis }) {
  const { space, selection } = sheet;
  const [draft, setDraft] = useState<Draft>({});
  const { busy, fault, run } = useRun();
  const lacks = useMemo(() => {
    const mask = new Uint8Array(diagnosis.size);
    for (const rows of [diagnosis.missing, diagnosis.flat]) for (const row of rows) mask[row] = 1;
    return mask;
  }, [diagnosis]);
  const lacking = diagnosis.missing.length + diagnosis.flat.length;
  const selected = selection.reduce((sum, row) => sum + lacks[row], 0);
  const count = selected || lacking;
  const options = valuesOf(conformerParameters, draft);
  const isReady = isValid(conformerParameters, draft);
  const cores = Math.min(count, navigator.hardwareConcurrency || 2);
  const seconds = (count * (options.minimize ? SECONDS.minimized : SECONDS.built)) / cores;

  return (
    <div className={classes.form}>
      <p role="alert" className={classes.caution}>
        Shape needs 3D coordinates, but {lackIn(diagnosis)}.
      </p>
      <Button
        loading={busy}
        disabled={!isReady}
        onClick={() => run(() => generateConformers(sheet, selected > 0 ? selection : undefined, options))}
      >
        Generate {selected > 0 ? `for ${formatCount(selected)} selected` : countOf(count, 'conformer')}
      </Button>
      <Fault>{fault}</Fault>
      <span className="quiet">
        An estimated {formatDuration(seconds)}. They go into a new space.
        {selected === 0 && count > 1 && ' Select molecules to do only those.'}
      </span>
      <span className="quiet">{CAVEAT}</span>
      {lacking < space.size && (
        <Button variant="default" onClick={() => makeSpace(sheet, rowsWith(lacks, 0), `3D poses of ${space.name}`)}>
          Keep only the {formatCount(space.size - lacking)} in 3D
        </Button>
      )}
      <details className={tools.folded}>
        <summary>Advanced: minimisation and seed</summary>
        <Stack gap={8}>
          <ParameterFields parameters={conformerParameters} draft={draft} onChange={setDraft} />
        </Stack>
      </details>
    </div>
  );
}

/** What to know of a space whose conformers were generated. */
export function Generated({ space }: { space: Space }) {
  const failed = failuresOf(space);
  if (!failed) return null;
  return (
    <>
      <span className="quiet">
        {CAVEAT} The column “Conformer” tells which were generated, and where open stereochemistry was settled by
        chance.
      </span>
      {failed.length > 0 && (
        <details className={tools.folded}>
          <summary>No conformer for {countOf(failed.length, 'molecule')}</summary>
          <div className={classes.failures}>{failed.map(({ id, reason }) => `${id}: ${reason}`).join('\n')}</div>
        </details>
      )}
    </>
  );
}
