import { Button, Stack } from '@mantine/core';
import type { ReactNode, SyntheticEvent } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import classes from './spaces.module.css';

export interface FormProps {
  readonly sheet: Sheet;
  readonly onClose: () => void;
}

interface Props {
  /** On the button. */
  readonly label: string;
  readonly isReady?: boolean;
  readonly busy?: boolean;
  readonly fault?: string;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

export function ActionForm({ label, isReady = true, busy, fault, onSubmit, children }: Props) {
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onSubmit();
  }
  return (
    <form onSubmit={submit}>
      <Stack gap={10}>
        {children}
        {fault && (
          <span className={classes.fault} role="alert">
            {fault}
          </span>
        )}
        <Button type="submit" ml="auto" loading={busy} disabled={!isReady}>
          {label}
        </Button>
      </Stack>
    </form>
  );
}
