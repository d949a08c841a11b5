import { Button, Group, Modal, Stack, type ModalProps } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { messageOf } from '../../model/errors.ts';
import { loadSketcher, type Asked } from '../../state/searches.ts';
import { useAnswer } from '../shared/use-answer.ts';
import classes from './search.module.css';
import { useReading } from './use-reading.ts';

export function SketchDialog(props: ModalProps) {
  return (
    // Without a transition, since the editor measures its place once.
    <Modal
      size={760}
      transitionProps={{ duration: 0 }}
      // Either would lose the drawing.
      closeOnClickOutside={false}
      closeOnEscape={false}
      {...props}
    />
  );
}

interface Props {
  /** Only its first value counts. */
  readonly start: string;
  readonly drawsReaction: boolean;
  /** How the drawing is read. */
  readonly kind: Asked['kind'];
  /** The button's label. */
  readonly action: string;
  readonly onDone: (text: string) => void;
  /** Beside the button. */
  readonly children: ReactNode;
}

export function SketchBoard({ start, drawsReaction, kind, action, onDone, children }: Props) {
  const [first] = useState(start);
  const [drawn, setDrawn] = useState<string>();
  const { value: sketcher, error: failure } = useAnswer(
    useCallback((signal: AbortSignal) => loadSketcher(first, drawsReaction, signal), [first, drawsReaction]),
  );
  const ref = useCallback((element: HTMLDivElement) => sketcher?.mount(element, setDrawn), [sketcher]);
  const text = drawn ?? (sketcher?.isEmpty === false ? first : '');
  const { value: reading, error = failure } = useReading(kind, text);
  return (
    <Stack gap="xs">
      <span className="quiet">
        Choose a tool, and click or drag. To change an atom, point at it, type its symbol and press Enter.
      </span>
      <div ref={ref} className={classes.canvas} role="img" aria-label="Sketcher" />
      <span className={`clipped ${classes.drawn}`} role="status">
        {error === undefined ? reading?.line : <span className={classes.warning}>{messageOf(error)}</span>}
      </span>
      <Group justify="space-between">
        {children}
        <Button disabled={!reading} onClick={() => onDone(text)}>
          {action}
        </Button>
      </Group>
    </Stack>
  );
}
