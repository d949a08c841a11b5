import { Select, type SelectProps } from '@mantine/core';

interface Props extends Omit<SelectProps, 'data' | 'value' | 'onChange'> {
  readonly names: readonly string[];
  readonly value?: string;
  readonly onChange: (name: string | undefined) => void;
}

/** Typing finds the rest. */
const MOST_LISTED = 200;

export function ColumnSelect({ names, value, onChange, ...props }: Props) {
  return (
    <Select
      searchable
      data={names}
      value={value ?? null}
      onChange={(name) => onChange(name ?? undefined)}
      onFocus={(event) => event.currentTarget.select()}
      allowDeselect={false}
      limit={MOST_LISTED}
      nothingFoundMessage="No such column"
      comboboxProps={{ width: 240, position: 'bottom-start', keepMounted: false }}
      {...props}
    />
  );
}
