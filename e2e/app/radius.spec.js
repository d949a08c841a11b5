import { expect, manySmiles, test } from '../support/test.js';

test('the radius slider counts what clustering would find, and shows pairs at that distance', async ({ app }) => {
  const { page } = app;
  await app.open('series.smi', manySmiles(150).join('\n'));
  const sentenceFor = (options) =>
    page.evaluate(async (options) => {
      const { labels, centers } = await window.molscape.spaces()[0].cluster(options);
      const singletons = centers.filter((row) => labels.indexOf(labels[row]) === labels.lastIndexOf(labels[row]));
      return `At ${options.radius}: ${centers.length} clusters, with ${singletons.length} singleton`;
    }, options);
  await page.getByRole('tab', { name: 'Cluster' }).click();
  const explorer = page.getByRole('group', { name: 'Choose a radius' });
  const counts = explorer.getByRole('status');

  await page.getByLabel('Clustering method').selectOption('butina');
  await expect(counts).toContainText(await sentenceFor({ method: 'butina', radius: 0.4 }));
  await explorer.getByRole('slider').press('ArrowLeft');
  await expect(explorer.getByRole('textbox')).toHaveValue('0.39');
  await expect(counts).toContainText(await sentenceFor({ method: 'butina', radius: 0.39 }));

  await page.getByLabel('Clustering method').selectOption('sphere-exclusion');
  await explorer.getByRole('textbox').fill('0.5');
  await expect(counts).toContainText(await sentenceFor({ method: 'sphere-exclusion', radius: 0.5 }));
  await expect(explorer.getByRole('figure')).toHaveText(['0.5 apart', '0.5 apart']);
  await expect(explorer.getByRole('img')).toHaveCount(4);
});
