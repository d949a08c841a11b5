import { Select, type SelectProps } from '@mantine/core';
import { useState } from 'react';

/** A group of choices below the columns, which are not columns themselves. */
interface More {
  readonly heading: string;
  readonly items: readonly { readonly id: string; readonly label: string; readonly help: string }[];
  readonly onChoose: (id: string) => void;
}

interface Props extends Omit<SelectProps, 'data' | 'value' | 'onChange'> {
  readonly names: readonly string[];
  readonly more?: More;
  readonly value?: string;
  readonly onChange: (name: string | undefined) => void;
}

/** Typing finds the rest. */
const MOST_LISTED = 200;

export function ColumnSelect({ names, more, value, onChange, ...props }: Props) {
  const [typed, setTyped] = useState(value ?? '');
  // Any text may name a column, so the two kinds of choice are told apart by a prefix.
  const columns = names.map((name) => ({ value: `column ${name}`, label: name }));
  const others = (more?.items ?? []).map((item) => ({ ...item, value: `more ${item.id}` }));

  function choose(chosen: string | null) {
    const other = others.find((item) => item.value === chosen);
    // The field names only what is in force.
    setTyped(value ?? '');
    if (other) more?.onChoose(other.id);
    else onChange(columns.find((column) => column.value === chosen)?.label);
  }

  /** A descriptor answers to its name in scripts too, and the columns cannot crowd the descriptors out. */
  function matching({ search }: { search: string }) {
    const matches = (text: string) => text.toLowerCase().includes(search.trim().toLowerCase());
    const items = others.filter(({ id, label }) => matches(label) || matches(id));
    const listed = columns.filter(({ label }) => matches(label)).slice(0, MOST_LISTED);
    return more && items.length > 0 ? [...listed, { group: more.heading, items }] : listed;
  }

  return (
    <Select
      searchable
      searchValue={typed}
      onSearchChange={setTyped}
      selectFirstOptionOnChange={typed !== '' && typed !== value}
      data={[...columns, ...others]}
      filter={matching}
      renderOption={({ option }) => (
        <span title={others.find((item) => item.value === option.value)?.help}>{option.label}</span>
      )}
      value={value === undefined ? null : `column ${value}`}
      onChange={choose}
      onFocus={(event) => event.currentTarget.select()}
      allowDeselect={false}
      nothingFoundMessage="No such column"
      maxDropdownHeight={320}
      comboboxProps={{ width: 240, position: 'bottom-start', keepMounted: false }}
      {...props}
    />
  );
}
