import type { SelectionMode } from '../../model/selection.ts';

type Keys = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

/** Shift adds. Alt subtracts, and so does Ctrl, because many Linux desktops take Alt-drag for themselves. */
export function modeOfKeys({ shiftKey, altKey, ctrlKey, metaKey }: Keys): SelectionMode | undefined {
  if (altKey || ctrlKey || metaKey) return 'subtract';
  return shiftKey ? 'add' : undefined;
}
