import { test as base, expect } from '@playwright/test';
import { startHost } from './host.js';
import { Molscape } from './molscape.js';

export { expect };

/** Opens the app. `faults` gathers its page errors and its requests to another origin. */
async function visit(page, host) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.context().on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(host.url))
      faults.push(`Asked for ${request.url()}`);
  });
  page.on('dialog', (dialog) => void dialog.accept());
  await page.goto(host.url);
  return { app: new Molscape(page), faults };
}

/** A fixture that keeps an app running from test to test, for as long as it is asked for by the same key. */
const keptVisit = [
  async ({ browser }, provide) => {
    let kept;
    async function leave() {
      await kept?.context.close();
      kept?.host.stop();
    }
    await provide(async (key) => {
      if (kept?.key === key) return kept;
      await leave();
      const host = await startHost();
      // Or each menu and dialog would be waited for as it fades.
      const context = await browser.newContext({ serviceWorkers: 'block', reducedMotion: 'reduce' });
      return (kept = { key, host, context, ...(await visit(await context.newPage(), host)) });
    });
    await leave();
  },
  { scope: 'worker' },
];

/** Every test runs the production build under a sub-path, and fails on a page error or a request to another origin. */
export const test = base.extend({
  host: async ({ playwright: _playwright }, provide) => {
    const host = await startHost();
    await provide(host);
    host.stop();
  },
  app: async ({ page, host }, provide) => {
    const { app, faults } = await visit(page, host);
    await provide(app);
    expect(faults).toEqual([]);
  },
  sharedVisit: keptVisit,
  fileVisit: keptVisit,
  /** As `app`, but already running, for a test that only calls `window.molscape` and shows no space. */
  sharedApp: async ({ sharedVisit }, provide) => {
    const { app, faults } = await sharedVisit('any file');
    await app.idle();
    await provide(app);
    expect(await app.page.evaluate(() => window.molscape.spaces().length), 'spaces left for the next test').toBe(0);
    expect(faults).toEqual([]);
  },
});

/** As `test`, but those of one file take turns on one page, which is cleared between them. That saves 3 s each. */
export const testInTurn = test.extend({
  turn: async ({ fileVisit }, provide, testInfo) => {
    const turn = await fileVisit(testInfo.file);
    await turn.app.idle();
    await provide(turn);
    if (testInfo.status === 'passed') await turn.app.clear();
    expect(turn.faults).toEqual([]);
  },
  app: ({ turn }, provide) => provide(turn.app),
  page: ({ turn }, provide) => provide(turn.app.page),
  context: ({ turn }, provide) => provide(turn.context),
  host: ({ turn }, provide) => provide(turn.host),
});

/** Distinct drug-like SMILES, as many as are asked for. */
export function manySmiles(count) {
  const parts = ['C', 'N', 'O', 'S', 'C(=O)', 'C(F)', 'c1ccc(cc1)', 'C1CCN(CC1)', 'c1cnc(nc1)', 'C(C#N)'];
  return Array.from({ length: count }, (_, i) => `CC${String(i).replace(/\d/g, (digit) => `${parts[digit]}C`)}O`);
}
