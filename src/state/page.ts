import type { Page } from '../api/page.ts';
import { runJob } from './jobs.ts';
import { idle } from './picture.ts';
import { listedSpaces, mapSpace, showSpace } from './spaces.ts';

export const page: Page = {
  spaces: listedSpaces,
  idle,
  run: (label, work, control) => runJob({ label }, work, control),
  show: showSpace,
  map: mapSpace,
};
