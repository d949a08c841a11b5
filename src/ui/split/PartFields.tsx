import { Anchor, NumberInput, TextInput } from '@mantine/core';
import { X } from 'lucide-react';
import { MOST_PARTS } from '../../methods/splitters/splitter.ts';
import { uniqueName } from '../../model/column.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { partsFault, totalOf, type PartDraft } from './split-draft.ts';
import classes from './split.module.css';

const NEW_PERCENT = 10;

/** One part takes up the difference from 100%, if it can. */
function balanced(parts: readonly PartDraft[], by: number): readonly PartDraft[] {
  const percent = Number((100 - totalOf(parts.toSpliced(by, 1))).toFixed(6));
  return percent > 0 ? parts.with(by, { ...parts[by], percent }) : parts;
}

export function PartFields({
  parts,
  onChange,
}: {
  parts: readonly PartDraft[];
  onChange: (parts: readonly PartDraft[]) => void;
}) {
  function add() {
    const name = uniqueName('validation', new Set(parts.map((part) => part.name)));
    onChange(balanced(parts.toSpliced(-1, 0, { name, percent: NEW_PERCENT }), 0));
  }
  return (
    <div role="group" aria-label="Parts" className={tools.stack} style={{ gap: 4 }}>
      {parts.map((part, i) => (
        <div key={i} className={classes.part}>
          <TextInput
            aria-label={`Name of part ${i + 1}`}
            value={part.name}
            onChange={(event) => onChange(parts.with(i, { ...part, name: event.currentTarget.value }))}
          />
          <NumberInput
            aria-label={`Percentage of part ${i + 1}`}
            rightSection={<span className="quiet">%</span>}
            allowNegative={false}
            value={part.percent}
            onChange={(percent) =>
              percent !== part.percent &&
              onChange(balanced(parts.with(i, { ...part, percent }), i === 0 ? parts.length - 1 : 0))
            }
          />
          {parts.length > 2 && (
            <IconButton
              icon={X}
              label={`Remove part ${i + 1}`}
              onClick={() => onChange(balanced(parts.toSpliced(i, 1), 0))}
            />
          )}
        </div>
      ))}
      <Fault>{partsFault(parts)}</Fault>
      {parts.length < MOST_PARTS && (
        <Anchor component="button" type="button" inherit style={{ justifySelf: 'start' }} onClick={add}>
          Add a part
        </Anchor>
      )}
    </div>
  );
}
