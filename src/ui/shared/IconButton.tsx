import { ActionIcon, Tooltip, type ActionIconProps, type ElementProps } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { Ref } from 'react';

interface Props extends ActionIconProps, ElementProps<'button', keyof ActionIconProps> {
  readonly icon: LucideIcon;
  readonly label: string;
  /** More for the tooltip, such as the key. */
  readonly hint?: string;
  readonly pressed?: boolean;
  readonly ref?: Ref<HTMLButtonElement>;
}

export function IconButton({ icon: Icon, label, hint, pressed, ...props }: Props) {
  return (
    <Tooltip label={hint ? `${label} (${hint})` : label}>
      <ActionIcon
        variant={pressed ? 'light' : 'subtle'}
        color={pressed ? 'blue' : 'gray'}
        bg={props.disabled ? 'transparent' : undefined}
        aria-label={label}
        aria-pressed={pressed}
        {...props}
      >
        <Icon />
      </ActionIcon>
    </Tooltip>
  );
}
