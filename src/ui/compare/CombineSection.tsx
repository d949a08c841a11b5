import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';

export function CombineSection({ sheet, other }: { sheet: Sheet; other: Space }) {
  return `${sheet.space.name} ${other.name}`;
}
