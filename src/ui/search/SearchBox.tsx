import { Anchor, Button, CloseButton, NativeSelect, TextInput } from '@mantine/core';
import { PenLine, Search } from 'lucide-react';
import { useId, useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { can } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { useShortcuts } from '../shared/use-shortcuts.ts';
import { MODES, molblockIn, REACTION_PLACEHOLDERS, type Mode } from './interpret.ts';
import classes from './search.module.css';
import { Sketcher } from './Sketcher.tsx';
import { useReading } from './use-reading.ts';
import { useSearchBox } from './use-search-box.ts';

const MODE_OPTIONS = Object.entries(MODES).map(([value, { label }]) => ({ value, label }));

export function SearchBox({ sheet }: { sheet: Sheet }) {
  const { box, change, settle } = useSearchBox(sheet);
  const [drawing, setDrawing] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const faultId = useId();
  useShortcuts({ '/': () => input.current?.focus(), 'mod+K': () => input.current?.focus() });

  const byStructure = can(sheet.space, 'liken');
  const amongReactions = can(sheet.space, 'react');
  const isMolblock = box.text.includes('\n');
  const { value: reading } = useReading('substructure', isMolblock ? box.text : '');

  function paste(event: ClipboardEvent) {
    const text = molblockIn(event.clipboardData.getData('text/plain'));
    if (text === undefined || !byStructure) return;
    event.preventDefault();
    change({ text });
  }
  function press({ key }: KeyboardEvent) {
    if (key === 'Escape') change({ text: '' });
    if (key === 'Enter') change({});
  }

  return (
    <div className={classes.box} role="search">
      {byStructure && (
        <NativeSelect
          aria-label="Kind of search"
          className={classes.mode}
          data={MODE_OPTIONS}
          value={box.mode}
          onChange={(event) => change({ mode: event.currentTarget.value as Mode })}
        />
      )}
      <TextInput
        ref={input}
        aria-label="Search"
        aria-describedby={faultId}
        className={classes.field}
        placeholder={
          amongReactions ? REACTION_PLACEHOLDERS[box.mode] : MODES[byStructure ? box.mode : 'text'].placeholder
        }
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        leftSection={<Search />}
        rightSection={
          box.text !== '' && (
            <CloseButton size="sm" aria-label="Clear the search" onClick={() => change({ text: '' })} />
          )
        }
        error={box.fault !== undefined}
        value={isMolblock ? (reading?.line ?? 'Molblock') : box.text}
        onChange={(event) => change({ text: event.currentTarget.value })}
        onPaste={paste}
        onKeyDown={press}
        onBlur={settle}
      />
      {byStructure && (
        <Button
          variant="default"
          flex="none"
          px={8}
          leftSection={<PenLine />}
          aria-label="Draw a structure"
          onClick={() => setDrawing(true)}
        >
          Draw
        </Button>
      )}
      <div id={faultId} className={classes.fault} aria-live="polite">
        {box.fault}
        {box.fault !== undefined && !isMolblock && (
          <Anchor component="button" inherit display="block" onClick={() => change({ mode: 'text' })}>
            Search it as text
          </Anchor>
        )}
      </div>
      <Sketcher
        opened={drawing}
        start={box}
        amongReactions={amongReactions}
        onClose={() => setDrawing(false)}
        onSearch={(entry) => {
          settle();
          change(entry);
        }}
      />
    </div>
  );
}
