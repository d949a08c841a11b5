import { Button, NativeSelect, SimpleGrid } from '@mantine/core';
import type { Sheet } from '../../model/sheet.ts';
import type { Scopes } from './use-scopes.ts';

interface Props {
  readonly sheet: Sheet;
  readonly scopes: Scopes;
  readonly isReady: boolean;
  readonly busy: boolean;
  /** The button's text. */
  readonly children: string;
}

/** A form's button, beside the choice of the molecules that it takes. */
export function RunAmong({ sheet, scopes: { offered, chosen, choose }, isReady, busy, children }: Props) {
  const isSearching = sheet.searches?.some(({ state }) => state === 'running');
  return (
    <SimpleGrid spacing={6} style={{ gridTemplateColumns: 'minmax(0, 1fr) auto' }}>
      <NativeSelect
        aria-label="Among"
        data={offered.map(({ value, label }) => ({ value, label }))}
        value={chosen.value}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      <Button type="submit" px={10} loading={busy} disabled={!isReady || isSearching}>
        {children}
      </Button>
    </SimpleGrid>
  );
}
