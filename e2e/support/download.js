import { expect } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DOWNLOADS } from './firefox.js';

/** Firefox does not tell Playwright of a blob's download, so its folder is watched. */
async function fromFolder(click) {
  mkdirSync(DOWNLOADS, { recursive: true });
  const before = new Set(readdirSync(DOWNLOADS));
  await click();
  // The file stays empty until a whole `.part` file takes its place.
  const isWhole = (name) => !before.has(name) && !name.endsWith('.part') && statSync(join(DOWNLOADS, name)).size > 0;
  await expect.poll(() => readdirSync(DOWNLOADS).some(isWhole)).toBe(true);
  const name = readdirSync(DOWNLOADS).find(isWhole);
  return { name, bytes: readFileSync(join(DOWNLOADS, name)) };
}

/** The name and bytes of the file that a click on something downloads. */
export async function downloadBy(target) {
  const page = target.page();
  if (page.context().browser()?.browserType().name() === 'firefox') return fromFolder(() => target.click());
  const [download] = await Promise.all([page.waitForEvent('download'), target.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
