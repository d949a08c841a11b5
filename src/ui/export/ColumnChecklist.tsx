import { Button, Checkbox, Group, Input, TextInput } from '@mantine/core';
import { useState } from 'react';
import { formatCount } from '../../model/wording.ts';
import classes from './export.module.css';

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly chosen: readonly string[];
  /** How many may be chosen. */
  readonly most?: number;
  readonly onChange: (chosen: readonly string[]) => void;
}

/** Typing finds the rest. */
const MOST_LISTED = 100;
const FEW = 12;

export function ColumnChecklist({ label, names, chosen, most = Infinity, onChange }: Props) {
  const [query, setQuery] = useState('');
  const ticked = new Set(chosen);
  const found = names.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
  const toggle = (name: string) => onChange(names.filter((each) => ticked.has(each) !== (each === name)));
  if (names.length === 0) return null;
  return (
    <div role="group" aria-label={label}>
      <Group gap={4} wrap="nowrap">
        <Input.Label size="xs" labelElement="div" className="spacer">
          {label} <span className="quiet">{`${formatCount(chosen.length)} of ${formatCount(names.length)}`}</span>
        </Input.Label>
        {names.length <= most && (
          <Button variant="subtle" size="compact-xs" onClick={() => onChange(names)}>
            All
          </Button>
        )}
        <Button variant="subtle" size="compact-xs" onClick={() => onChange([])}>
          None
        </Button>
      </Group>
      {names.length > FEW && (
        <TextInput
          mt={2}
          aria-label="Find a column"
          placeholder="Find a column"
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
        />
      )}
      <div className={classes.checklist}>
        {found.slice(0, MOST_LISTED).map((name) => (
          <Checkbox
            key={name}
            label={name}
            classNames={{ labelWrapper: 'clipped', label: 'clipped' }}
            wrapperProps={{ title: name }}
            checked={ticked.has(name)}
            disabled={!ticked.has(name) && chosen.length >= most}
            onChange={() => toggle(name)}
          />
        ))}
        {found.length === 0 && <span className="quiet">No such column</span>}
        {found.length > MOST_LISTED && (
          <span className="quiet">and {formatCount(found.length - MOST_LISTED)} more</span>
        )}
      </div>
    </div>
  );
}
