import { Anchor, Button, Checkbox, Group, Stack } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import { shapeFeatures } from '../../methods/features/shape.ts';
import { rankings } from '../../methods/shape/settings.ts';
import { hasLooseConformers, isFrameSettled, type Reference } from '../../model/poses/pose-steps.ts';
import type { PoseDiagnosis } from '../../model/poses/unfit-poses.ts';
import { UnfitPoses } from '../../model/poses/unfit-poses.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { acceptFrame, alignAndRank, mapByShape, rank } from '../../state/poses.ts';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import { MethodSelect } from '../tools/MethodSelect.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import classes from './shape.module.css';
import type { ReferenceChoice } from './use-reference.ts';

interface Props {
  readonly sheet: Sheet;
  readonly diagnosis: PoseDiagnosis;
  readonly choice: ReferenceChoice;
  /** The settings of the metric and the grid. */
  readonly draft: Draft;
  readonly setDraft: (draft: Draft) => void;
}

function whyNotInOneFrame(space: Space, { apart, unaligned }: PoseDiagnosis): string | undefined {
  if (isFrameSettled(space)) return undefined;
  if (hasLooseConformers(space)) return 'each conformer was generated alone';
  if (unaligned) return 'they sit on the origin and point different ways';
  return apart.length > 0 ? `${countOf(apart.length, 'pose lies', 'poses lie')} far from the rest` : undefined;
}

export function RankForm({ sheet, diagnosis, choice: { reference, choose }, draft, setDraft }: Props) {
  const { space } = sheet;
  const [metric, setMetric] = useState(rankings[0].id);
  const [wantsAligning, setAligning] = useState<boolean>();
  const [farReference, setFarReference] = useState<Reference>();
  const { busy, fault, run } = useRun();

  const ranking = rankings.find(({ id }) => id === metric) ?? rankings[0];
  const grid = valuesOf(shapeFeatures.parameters, draft);
  const isFar = reference && reference === farReference;
  const scatter = whyNotInOneFrame(space, diagnosis);
  const discord = grid.anyFrame ? undefined : (scatter ?? (isFar ? 'the reference lies away from them' : undefined));
  const aligns = wantsAligning ?? discord !== undefined;
  const isGridValid = isValid(shapeFeatures.parameters, draft);
  const isReady = reference && isGridValid && isValid(ranking.parameters, draft) && (aligns || !discord);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (!isReady) return;
    run(async () => {
      try {
        await (aligns ? alignAndRank : rank)(sheet, reference, {
          metric,
          ...valuesOf(ranking.parameters, draft),
          ...grid,
        });
        choose({ kind: 'last' });
      } catch (error) {
        if (!(error instanceof UnfitPoses)) throw error;
        setFarReference(reference);
        setAligning(undefined);
      }
    });
  }
  function accept() {
    setAligning(undefined);
    if (scatter) acceptFrame(space.id);
    else setDraft({ ...draft, anyFrame: true });
  }
  return (
    <form className={classes.form} onSubmit={submit}>
      {discord && (
        <p role="alert" className={classes.caution}>
          The poses are not in one frame: {discord}.{' '}
          {hasLooseConformers(space) ? (
            'Align them.'
          ) : (
            <>
              Align them, or{' '}
              <Anchor component="button" type="button" inherit underline="always" onClick={accept}>
                accept them as they lie
              </Anchor>
              .
            </>
          )}
        </p>
      )}
      <Checkbox
        label="Align to the reference first"
        description={aligns && 'Moves each pose as a rigid body, into a new space.'}
        checked={aligns}
        onChange={(event) => setAligning(event.currentTarget.checked)}
      />
      <Group gap={6} grow>
        <Button type="submit" px={4} loading={busy} disabled={!isReady}>
          {aligns ? 'Align and rank' : 'Rank by shape'}
        </Button>
        <Button
          variant="default"
          px={4}
          disabled={!isGridValid || Boolean(discord && scatter)}
          onClick={() => mapByShape(space, grid)}
        >
          Map by shape
        </Button>
      </Group>
      <Fault>{fault}</Fault>
      <MethodSelect label="Shape metric" methods={rankings} value={ranking} onChange={setMetric} />
      <ParameterFields parameters={ranking.parameters} draft={draft} onChange={setDraft} />
      <details className={tools.folded}>
        <summary>Advanced: the grid{!isGridValid && ' (check a value)'}</summary>
        <Stack gap={8}>
          <ParameterFields parameters={shapeFeatures.parameters} draft={draft} onChange={setDraft} />
        </Stack>
      </details>
    </form>
  );
}
