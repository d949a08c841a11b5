import { Button, Group, TextInput } from '@mantine/core';
import { PencilLine } from 'lucide-react';
import { useMemo, useState, type SyntheticEvent } from 'react';
import { rGroupParameters } from '../../methods/sar/series-parameters.ts';
import { rGroupsOf } from '../../model/r-groups.ts';
import { showError } from '../../state/notices.ts';
import { findRGroups, smilesOfDrawing } from '../../state/series.ts';
import { SketchBoard, SketchDialog } from '../search/SketchBoard.tsx';
import { ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { RunAmong } from './RunAmong.tsx';
import type { SectionProps } from './section.ts';
import { RGroupResult } from './series/RGroupResult.tsx';

export function RGroupsSection({ sheet, activity, scopes }: SectionProps) {
  const [text, setText] = useState('');
  const [draft, setDraft] = useState<Draft>({});
  const [isDrawing, setDrawing] = useState(false);
  const { busy, fault, run } = useRun();
  const found = useMemo(() => rGroupsOf(sheet.space), [sheet.space]);
  const core = text.trim() || undefined;
  const hasMarks = /\*|:\d+]/.test(text);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    run(() => findRGroups(sheet, { core, ...(hasMarks && valuesOf(rGroupParameters, draft)) }, scopes.chosen.rows));
  }
  function take(drawing: string) {
    setDrawing(false);
    if (drawing !== text)
      smilesOfDrawing(drawing, new AbortController().signal).then(setText, showError('Could not read the core'));
  }
  return (
    <>
      <form className={tools.panel} onSubmit={submit}>
        <Group gap={6} align="end" wrap="nowrap">
          <TextInput
            className="spacer"
            label="Core"
            title="SMILES or SMARTS. Without one, the common core is looked for."
            placeholder="Found for you, or SMILES"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
          />
          <Button variant="default" px={8} leftSection={<PencilLine />} onClick={() => setDrawing(true)}>
            Draw
          </Button>
        </Group>
        {hasMarks && <ParameterFields parameters={rGroupParameters} draft={draft} onChange={setDraft} />}
        <RunAmong {...{ sheet, scopes, busy }} isReady>
          Decompose
        </RunAmong>
        {!found && (
          <span className="quiet">
            Cuts a series into its core and the substituents at each position, to compare them in a grid.
          </span>
        )}
        <Fault>{fault}</Fault>
      </form>
      <SketchDialog opened={isDrawing} onClose={() => setDrawing(false)} title="Draw the core">
        <SketchBoard start={text} drawsReaction={false} kind="substructure" action="Use this core" onDone={take}>
          <span className="quiet">
            Positions are found and numbered for you. To number one, add an atom and type R1.
          </span>
        </SketchBoard>
      </SketchDialog>
      {found && <RGroupResult sheet={sheet} found={found} activity={activity} onEdit={setText} />}
    </>
  );
}
