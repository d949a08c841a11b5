import { test as base, expect } from '@playwright/test';
import { startHost } from './host.js';
import { Molscape } from './molscape.js';

export { expect };

/** Every test runs the production build under a sub-path, and fails on a page error or a request to another origin. */
export const test = base.extend({
  host: async ({ playwright: _playwright }, provide) => {
    const host = await startHost();
    await provide(host);
    host.stop();
  },
  app: async ({ page, context, host }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    context.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(host.url))
        faults.push(`Asked for ${request.url()}`);
    });
    page.on('dialog', (dialog) => void dialog.accept());
    await page.goto(host.url);
    await provide(new Molscape(page));
    expect(faults).toEqual([]);
  },
});

/** Distinct drug-like SMILES, as many as are asked for. */
export function manySmiles(count) {
  const parts = ['C', 'N', 'O', 'S', 'C(=O)', 'C(F)', 'c1ccc(cc1)', 'C1CCN(CC1)', 'c1cnc(nc1)', 'C(C#N)'];
  return Array.from({ length: count }, (_, i) => `CC${String(i).replace(/\d/g, (digit) => `${parts[digit]}C`)}O`);
}
