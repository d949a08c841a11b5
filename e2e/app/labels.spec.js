import { readFileSync } from 'node:fs';
import { expectAccessible } from '../support/inspect.js';
import { expect, test } from '../support/test.js';

/** The heading, and a quarter of the lead series. */
const SERIES = readFileSync(new URL('../../public/examples/CHEMBL2321810.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .filter((_, line) => line % 4 === 0);

const count = (number) => number.toLocaleString('en');
const numbersIn = (text, pattern) =>
  pattern
    .exec(text)
    .slice(1)
    .map((part) => Number(part.replaceAll(',', '')));

test('a label selects its region, the Selection tab explains it, and its findings filter', async ({ app, page }) => {
  await app.open('series.csv', SERIES.join('\n'));
  await app.labelled();
  const labels = app.labels.getByRole('button');
  const name = await labels.first().getAttribute('aria-label');
  const [[percent, size], fragment] = [numbersIn(name, /(\d+)% of ([\d,]+)/), name.split(' ').at(-1)];
  const tab = (name) => page.getByRole('tab', { name, selected: true });
  const { x, y } = await labels.first().boundingBox();

  await test.step('its share is that of the search', async () => {
    const hits = await page.evaluate(
      async ([fragment, size]) => {
        const [space] = window.molscape.spaces();
        const { rows } = (await space.labels()).find((each) => each.fragment === fragment && each.rows.length === size);
        return (await space.subset(rows).search({ substructure: fragment })).rows.length;
      },
      [fragment, size],
    );
    expect(Math.abs((100 * hits) / size - percent)).toBeLessThan(1);
    await page.mouse.move(x + 20, y + 20);
    await expect(app.labels.getByRole('tooltip')).toContainText(`${hits} of the ${size} molecules`);
  });

  await test.step('a finding leaves as many as it says, in one step of undo', async () => {
    await page.mouse.click(x + 20, y + 20);
    await expect(tab('Selection')).toBeVisible();
    await expect(app.list.getByText(`${count(size)} selected`, { exact: true })).toBeVisible();
    await app.button('Box').click();
    await app.drag(
      app.map,
      [
        [0.1, 0.01],
        [0.5, 0.99],
      ],
      'Shift',
    );
    for (const finding of [/^Search for .* leaves [^≈]*$/, /^Filter on activity [≤≥]/]) {
      const button = page
        .getByRole('region', { name: 'What the selection is' })
        .getByRole('button', { name: finding })
        .first();
      const [all, selected] = numbersIn(await button.getAttribute('aria-label'), /leaves ([\d,]+): ([\d,]+)/);
      await button.click();
      await expect(app.list.getByText(`${count(selected)} selected`, { exact: true })).toBeVisible();
      await expect(app.list).toContainText(`Passing ${count(all)}`);
      await app.button('Undo').click();
      await expect(app.list).toContainText(`All ${SERIES.length - 1}`);
    }
    await expectAccessible(page, '[aria-label="What the selection is"]');
    await app.list.getByRole('option').first().click();
    await expect(tab('Molecule')).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('a key selects the region, and a pan may start on a label', async () => {
    await labels.first().press('Enter');
    await expect(tab('Selection')).toBeVisible();
    await app.button('Move the map').click();
    await app.labelled();
    const dot = app.labels.locator('circle').first();
    const [box, before] = [await labels.first().boundingBox(), await dot.getAttribute('cx')];
    await page.mouse.move(box.x + 20, box.y + 20);
    await page.mouse.down();
    await page.mouse.move(box.x + 40, box.y + 20, { steps: 4 });
    await page.mouse.up();
    await expect(dot).not.toHaveAttribute('cx', before);
  });

  await test.step('the figure has them', async () => {
    await app.button('Export').click();
    await expectAccessible(page, '[role=menu]');
    await page.getByRole('menuitem', { name: /^Map/ }).click();
    await app.button('Download').waitFor();
    await expectAccessible(page, '[role=dialog]');
    const figure = (await app.download('Download')).toString();

    for (const caption of await labels.allTextContents()) expect(figure).toContain(caption.replace('>', '&#62;'));
  });

  await test.step('the trust of the map is explained', async () => {
    await app.button(/^Trust:/).click();
    await expect(page.getByRole('dialog')).toContainText('A random map would keep');
    await expectAccessible(page, '[role=dialog]');
    await page.keyboard.press('Escape');
  });

  await test.step('the switch is kept', async () => {
    await app.button('Layers').click();
    await expectAccessible(page, '[role=dialog]');
    await page.getByRole('switch', { name: 'Chemical labels' }).press('Space');
    await expect(app.labels).toBeHidden();
    await app.autosaved();
    await page.reload();
    await app.idle();
    await app.button('Layers').click();
    await expect(page.getByRole('switch', { name: 'Chemical labels' })).not.toBeChecked();
    await page.getByRole('switch', { name: 'Chemical labels' }).press('Space');
    await expect(labels.first()).toBeVisible();
  });
});
