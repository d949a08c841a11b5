import { Button } from '@mantine/core';
import { useState } from 'react';
import type { Measure } from '../../methods/measure.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { lastOwnStep, type Space } from '../../model/space.ts';
import { inputsKey, lastOverlap } from '../../state/comparisons.ts';
import { canSeparate, openSeparately } from '../../state/separating.ts';
import { measureOf, openTool } from '../../state/tools.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import { SpaceSelect, useOtherSpaces } from '../tools/SpaceSelect.tsx';
import tools from '../tools/tools.module.css';
import { CombineSection } from './CombineSection.tsx';
import { OverlapSection } from './OverlapSection.tsx';
import { SideBySide } from './SideBySide.tsx';
import { Summaries } from './Summaries.tsx';

export function ComparePanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const others = useOtherSpaces(space);
  const [otherId, setOtherId] = useState<number>();
  const [chosenMeasure, setMeasure] = useState<Measure>();

  const last = lastOverlap(space);
  const measure = chosenMeasure ?? last?.measure ?? measureOf(space);
  const other = others.find(({ id }) => id === (otherId ?? last?.ids[1])) ?? others.at(0);
  const empty = [space, other].find((each) => each?.size === 0);
  const isCarved = lastOwnStep(space, 'combine')?.parameters.how === 'carve';
  const measuring = { measure, onMeasure: setMeasure };
  return (
    <section aria-label="Compare">
      {other ? (
        <div className={tools.panel}>
          {isCarved && !empty && <Carved space={space} />}
          <SpaceSelect label="Compare with" spaces={others} value={other} onChange={setOtherId} />
        </div>
      ) : (
        !empty && <Alone space={space} {...measuring} />
      )}
      {other && !empty && <OverlapSection sheet={sheet} other={other} {...measuring} />}
      {other && !empty && <SideBySide space={space} other={other} {...measuring} />}
      {other && <CombineSection sheet={sheet} other={other} />}
      {empty && <span className={`${tools.result} quiet`}>{empty.name} is empty, so there is nothing to measure.</span>}
    </section>
  );
}

function Carved({ space }: { space: Space }) {
  return (
    <div className={tools.callout}>
      <span>Carving left {countIn(space, space.size)}, which this space holds.</span>
      <Button variant="default" onClick={() => openTool('Pick')}>
        Pick from them
      </Button>
    </div>
  );
}

interface AloneProps {
  readonly space: Space;
  readonly measure: Measure;
  readonly onMeasure: (measure: Measure) => void;
}

function Alone({ space, measure, onMeasure }: AloneProps) {
  const [asked, setAsked] = useState<string>();
  const key = inputsKey([space], measure);
  return (
    <>
      <div className={tools.panel}>
        {canSeparate(space) && (
          <div className={tools.callout}>
            <span>To compare the files that this space was read from, give each a space of its own.</span>
            <Button variant="default" onClick={() => openSeparately(space)}>
              Open the files separately
            </Button>
          </div>
        )}
        <span>
          How varied is this space? Its summary counts all its {contentsOf(space).many}, whatever the filters.
        </span>
        <MeasureMenu space={space} measure={measure} onChange={onMeasure} />
        <Button onClick={() => setAsked(key)}>Summarise</Button>
        {asked === key && <Summaries spaces={[space]} measure={measure} />}
      </div>
      <span className={`${tools.result} quiet`}>
        Open a second file, or make a space of a selection, to find what two spaces share, carve one by the other, or
        see them side by side.
      </span>
    </>
  );
}
