import { expect, test } from '../support/test.js';

test('the menu maps with t-SNE, offers it an exact search, and agrees with a script', async ({ app, page }) => {
  const chains = Array.from({ length: 60 }, (_, row) => 'C'.repeat(1 + (row % 20)) + 'ONS'[row % 3]);
  await app.open('chains.smi', chains.join('\n'));
  await app.button('Projection').click();
  await page.getByText('t-SNE', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Perplexity' }).fill('5');
  await page.getByRole('checkbox', { name: 'Counts' }).check();
  await page.getByRole('checkbox', { name: 'Exact search' }).check();
  await app.button('Map with t-SNE').click();
  await app.idle();
  await expect(app.button('Projection: t-SNE')).toBeVisible();

  const scripted = await page.evaluate(async () => {
    // A copy, which has no map cached.
    const [copy] = window.molscape.spaces()[0].chunks(60);
    const { x } = await copy.project({ method: 'tsne', perplexity: 5, features: { kind: 'morgan', counts: true } });
    return [...x];
  });
  expect(await app.column('t-SNE 1')).toEqual(scripted);
});
