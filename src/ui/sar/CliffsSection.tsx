import { NumberInput, SimpleGrid } from '@mantine/core';
import { useState, type SyntheticEvent } from 'react';
import type { Measure } from '../../methods/measure.ts';
import { cliffParameters } from '../../methods/sar/cliffs.ts';
import { cliffColumnOf } from '../../model/cliff-step.ts';
import { contentsOf } from '../../model/contents.ts';
import { faultOf } from '../../model/parameters.ts';
import { formatNumber } from '../../model/wording.ts';
import { recordedRequest, searchCliffs } from '../../state/cliffs.ts';
import { featuresFault } from '../../state/lookups.ts';
import { measureOf } from '../../state/tools.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { isValid, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { attempt } from '../shared/attempt.ts';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { CliffResult } from './CliffResult.tsx';
import { RunAmong } from './RunAmong.tsx';
import type { SectionProps } from './section.ts';

const LIMITS = ['similarity', 'difference'] as const;

export function CliffsSection({ sheet, activity, scopes }: SectionProps) {
  const { space } = sheet;
  const [typed, setTyped] = useState<Draft>({});
  const [chosenMeasure, setMeasure] = useState<Measure>();
  const { busy, fault, run } = useRun();

  const last = cliffColumnOf(space) && attempt(() => recordedRequest(space)).value;
  const measure =
    [chosenMeasure, last?.measure].find((each) => each && !featuresFault(space, each.features)) ?? measureOf(space);
  const draft: Draft = { ...(last && { similarity: last.similarity, difference: last.difference }), ...typed };
  const limits = valuesOf(cliffParameters, draft);
  const difference = Number(limits.difference);

  function find(similarity: number) {
    if (!activity || !isValid(cliffParameters, { ...draft, similarity })) return;
    const request = { measure, activity: activity.name, log: activity.log, similarity, difference };
    run(() => searchCliffs(sheet, request, scopes.chosen.rows));
  }
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    find(Number(limits.similarity));
  }
  function retry(similarity: number) {
    setTyped({ ...typed, similarity });
    find(similarity);
  }
  return (
    <>
      <form className={tools.panel} onSubmit={submit}>
        <SimpleGrid cols={2} spacing={6}>
          {LIMITS.map((name) => {
            const { label, help, min, max, step } = cliffParameters[name];
            const isValue = !faultOf(cliffParameters[name], limits[name]);
            const showsFold = name === 'difference' && activity?.log && isValue;
            return (
              <NumberInput
                key={name}
                {...{ label, min, max, step }}
                title={help}
                clampBehavior="none"
                value={(draft[name] as number | string | undefined) ?? cliffParameters[name].default}
                onChange={(value) => setTyped({ ...typed, [name]: value })}
                error={!isValue && (max === 1 ? 'Enter 0 to 1.' : 'Enter 0 or more.')}
                rightSection={
                  showsFold ? <span className="quiet">= {formatNumber(10 ** difference, 2)}-fold</span> : undefined
                }
                rightSectionWidth={showsFold ? 76 : undefined}
                rightSectionPointerEvents={showsFold ? 'none' : undefined}
              />
            );
          })}
        </SimpleGrid>
        <MeasureMenu space={space} measure={measure} onChange={setMeasure} />
        <RunAmong {...{ sheet, scopes, busy }} isReady={activity !== undefined && isValid(cliffParameters, draft)}>
          Find cliffs
        </RunAmong>
        <Fault>{fault}</Fault>
        {!cliffColumnOf(space) && (
          <span className="quiet">
            A cliff is a pair of {contentsOf(space).many} that are alike and yet differ in activity.
            {!activity && ' Choose the column that holds it, or join a table that has one.'}
          </span>
        )}
      </form>
      <CliffResult sheet={sheet} activity={activity} onRetry={retry} />
    </>
  );
}
