import { useState } from 'react';

/** The value as it was when the key last changed. It keeps a slow answer from being asked for at every new column. */
export function useKeyed<T>(value: T, key: string): T {
  const [held, setHeld] = useState({ value, key });
  if (held.key === key) return held.value;
  setHeld({ value, key });
  return value;
}
