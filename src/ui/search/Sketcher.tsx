import { SegmentedControl } from '@mantine/core';
import { useState } from 'react';
import { isReaction } from '../../model/reactions/reaction.ts';
import { MODES, type Entry } from './interpret.ts';
import { SketchBoard, SketchDialog } from './SketchBoard.tsx';

const KINDS = ['substructure', 'similar', 'exact', 'superstructure'] as const;

interface Props {
  readonly start: Entry;
  readonly amongReactions: boolean;
  readonly onClose: () => void;
  readonly onSearch: (entry: Partial<Entry>) => void;
}

export function Sketcher({ opened, ...props }: Props & { opened: boolean }) {
  return (
    <SketchDialog opened={opened} onClose={props.onClose} title="Draw a structure">
      {props.amongReactions ? <EitherCanvas {...props} /> : <Canvas {...props} drawsReaction={false} />}
    </SketchDialog>
  );
}

function EitherCanvas(props: Props) {
  const { text } = props.start;
  const [subject, setSubject] = useState(text === '' || isReaction(text) ? 'A reaction' : 'A molecule');
  return (
    <>
      <SegmentedControl
        aria-label="What to draw"
        mb="xs"
        data={['A reaction', 'A molecule']}
        value={subject}
        onChange={setSubject}
      />
      <Canvas key={subject} {...props} drawsReaction={subject === 'A reaction'} />
    </>
  );
}

function Canvas({ start, drawsReaction, onClose, onSearch }: Props & { drawsReaction: boolean }) {
  const [kind, setKind] = useState(KINDS.find((each) => each === start.mode) ?? KINDS[0]);
  const first = start.mode === 'text' || isReaction(start.text) !== drawsReaction ? '' : start.text;

  function submit(text: string) {
    onSearch({ mode: kind, text });
    onClose();
  }
  return (
    <SketchBoard start={first} drawsReaction={drawsReaction} kind={kind} action="Search" onDone={submit}>
      <SegmentedControl
        aria-label="Kind of search"
        data={KINDS.map((value) => ({ value, label: MODES[value].label }))}
        value={kind}
        onChange={setKind}
      />
    </SketchBoard>
  );
}
