import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { cellLabel } from '../../model/wording.ts';

/** A molecule's values in the columns that are the map's axes, colour and size. */
export function ChannelValues({ sheet: { space, axes, color, size }, row }: { sheet: Sheet; row: number }) {
  const names = new Set([axes?.x, axes?.y, color, size].flatMap((channel) => (channel ? [channel.column] : [])));
  return [...names].map((name) => (
    <span key={name} style={{ display: 'flex', gap: 4 }} title={name}>
      <span className="quiet clipped">{name}</span>
      <span className="clipped" style={{ flex: 'none', maxWidth: '70%' }}>
        {cellLabel(columnOf(space, name), row) || '–'}
      </span>
    </span>
  ));
}
