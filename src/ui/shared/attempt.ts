import { messageOf } from '../../model/errors.ts';

/** A value, or why there is none: for what is worked out while rendering, from columns that may be unfit. */
export function attempt<T>(compute: () => T): { value?: T; fault?: string } {
  try {
    return { value: compute() };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}
