import type { Method } from '../../model/parameters.ts';

export function About({ method: { help, citation } }: { method: Method }) {
  return (
    <span style={{ fontSize: 12 }}>
      {help} {citation !== '' && <cite className="quiet">{citation}</cite>}
    </span>
  );
}
