import { useMantineContext } from '@mantine/core';
import { useSyncExternalStore } from 'react';

/** One query for all. Mantine's hook makes two at every render, and every picture on the page asks. */
const system = matchMedia('(prefers-color-scheme: dark)');

function onSystemChange(listener: () => void): () => void {
  system.addEventListener('change', listener);
  return () => system.removeEventListener('change', listener);
}

export function useDark(): boolean {
  const { colorScheme } = useMantineContext();
  const isSystemDark = useSyncExternalStore(onSystemChange, () => system.matches);
  return colorScheme === 'auto' ? isSystemDark : colorScheme === 'dark';
}
