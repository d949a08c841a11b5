import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { join } from 'node:path';

const WINDOWS = [
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

/** Runs in the page. A dialog that is still fading in would have too little contrast. */
async function settle() {
  const fading = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
  await Promise.allSettled(fading.map(({ finished }) => finished));
  return 'axe' in window;
}

/**
 * Fails on a serious or critical finding of axe, in the part that a selector names or else in the whole page. With
 * `strict`, it fails on any finding.
 */
export async function expectAccessible(page, part = 'body', { strict = false } = {}) {
  await page.locator(part).filter({ visible: true }).first().waitFor();
  // Loading axe again would cost more than the check of a panel.
  const axeSource = (await page.evaluate(settle)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    .include(part)
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const findings = violations
    .filter(({ impact }) => strict || impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(findings).toEqual([]);
}

/**
 * A stop on a journey, where a part of the screen is checked. If MOLSCAPE_PICTURES names a folder, the whole screen is
 * checked and pictured there, in both themes and two sizes of window.
 */
export async function inspect(page, name, part) {
  const folder = process.env.MOLSCAPE_PICTURES;
  if (!folder) return expectAccessible(page, part);
  const before = page.viewportSize();
  for (const size of WINDOWS) {
    await page.setViewportSize(size);
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => window.molscape.idle());
      // Labels and structures follow the map, and are no job.
      await page.waitForTimeout(1500);
      await page.screenshot({ path: join(folder, `${name}-${size.width}-${colorScheme}.png`) });
      await expectAccessible(page);
    }
  }
  await page.setViewportSize(before);
}
