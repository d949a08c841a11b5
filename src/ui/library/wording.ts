import type { LibraryModel } from '../../model/library/quantizer.ts';
import { countOf } from '../../model/wording.ts';

export const FEATURE_NAMES: Record<LibraryModel['features'], string> = { mqn: 'MQN', morgan: 'Morgan' };

export function sizeLine(clusters: number, molecules: number): string {
  return `${countOf(clusters, 'cluster')} · ${countOf(molecules, 'molecule')}`;
}
