import { Button, Group, NativeSelect, NumberInput, Textarea } from '@mantine/core';
import { COMMON_REACTIONS } from '../../methods/enumeration.ts';
import { cellText } from '../../model/column.ts';
import { isRxnBlock } from '../../model/reactions/reaction.ts';
import type { Space } from '../../model/space.ts';
import { gazeOf } from '../../state/gaze.ts';
import { showError } from '../../state/notices.ts';
import { chooseFiles } from '../import/files.ts';
import classes from './reactions.module.css';

/** A row of a space of reactions, or text. */
export type Choice = { readonly space: Space; readonly row: number } | { readonly text: string };

/** Far more than any one reaction takes. */
const MOST_BYTES = 1e6;

export function commonReactionOf(choice: Choice) {
  return Object.values(COMMON_REACTIONS).find(({ smarts }) => 'text' in choice && smarts === choice.text);
}

export function rowOf(space: Space): Choice {
  return { space, row: gazeOf(space).focus ?? 0 };
}

interface Props {
  readonly choice: Choice;
  /** The open spaces of reactions. */
  readonly spaces: readonly Space[];
  /** What the chosen row, or an RXN block, was read as. */
  readonly smarts?: string;
  readonly fault?: string;
  readonly onChange: (choice: Choice) => void;
}

export function ReactionChoice({ choice, spaces, smarts = '', fault, onChange }: Props) {
  const common = Object.values(COMMON_REACTIONS).map(({ label, smarts: value }) => ({ value, label }));
  const open = spaces.map(({ id, name }) => ({ value: String(id), label: name }));
  function choose(value: string) {
    const space = spaces.find(({ id }) => String(id) === value);
    onChange(space ? rowOf(space) : { text: value });
  }
  function takeFile([file]: File[]) {
    file
      .slice(0, MOST_BYTES)
      .text()
      .then((text) => onChange({ text }), showError(`Could not read ${file.name}`));
  }
  return (
    <>
      <Group gap={10} align="end" wrap="nowrap">
        <NativeSelect
          label="Reaction"
          flex={1}
          data={[
            { value: '', label: 'Your own, typed below' },
            ...(open.length > 0 ? [{ group: 'From an open space', items: open }] : []),
            { group: 'Common reactions', items: common },
          ]}
          value={'space' in choice ? String(choice.space.id) : (commonReactionOf(choice)?.smarts ?? '')}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        />
        {'space' in choice && choice.space.size > 1 && (
          <NumberInput
            label={`Row (${cellText(choice.space.ids, choice.row)})`}
            w={220}
            classNames={{ label: 'clipped' }}
            min={1}
            max={choice.space.size}
            allowDecimal={false}
            value={choice.row + 1}
            onChange={(value) => {
              const row = Number(value) - 1;
              if (row >= 0 && row < choice.space.size) onChange({ ...choice, row });
            }}
          />
        )}
        <Button variant="default" onClick={() => chooseFiles({}, takeFile)}>
          Load an RXN file
        </Button>
      </Group>
      <Textarea
        aria-label="Reaction SMARTS"
        placeholder="Reaction SMARTS or mapped reaction SMILES, or paste an RXN block"
        classNames={{ input: classes.smarts }}
        rows={2}
        spellCheck={false}
        value={'text' in choice && (fault || !isRxnBlock(choice.text)) ? choice.text : smarts}
        error={fault}
        onChange={({ currentTarget }) => onChange({ text: currentTarget.value })}
      />
    </>
  );
}
