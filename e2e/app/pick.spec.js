import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '../support/test.js';

test('picks keep to the filters, become the selection and a column, and show their coverage', async ({ app, page }) => {
  await app.openExample('A lead series');
  const panel = page.getByRole('region', { name: 'Pick' });
  const picked = async () => {
    const places = await app.column('Pick');
    return [...places.keys()].filter((row) => places[row] > 0).toSorted((a, b) => places[a] - places[b]);
  };
  const script = (options) =>
    page.evaluate((options) => window.molscape.spaces()[0].pick(options).then(Array.from, String), options);

  await page.getByRole('tab', { name: 'Pick' }).click();
  await panel.getByRole('button', { name: 'Pick', exact: true }).click();
  await expect(app.list).toContainText('100 selected');
  await expect(panel).toContainText(/\d+% of the space is within 0.6 of a pick/);
  expect(await picked()).toEqual(await script({ method: 'maxmin', n: 100 }));
  const { violations } = await new AxeBuilder({ page }).include('[aria-label=Pick]').analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);

  await app.filterOn('activity').getByLabel('To', { exact: true }).fill('7');
  await page.keyboard.press('Enter');
  await panel.getByRole('combobox', { name: 'Picking method' }).selectOption('greedy');
  await panel.getByRole('textbox', { name: 'How many' }).fill('5');
  await page.keyboard.press('Enter');
  await expect(app.list).toContainText('5 selected');
  const activity = await app.column('activity');
  const byActivity = [...activity.keys()].toSorted((a, b) => activity[b] - activity[a]);
  expect(await picked()).toEqual(byActivity.filter((row) => activity[row] <= 7).slice(0, 5));
  await app.button('Undo').click();
  expect(await picked()).toHaveLength(100);

  expect(await script({ method: 'greedy', n: 3, first: [9] })).toEqual([9, ...byActivity.slice(0, 2)]);
  expect(await script({ method: 'random', n: 5000 })).toContain('5,000 cannot be picked from 1,017');
  expect(await script({ method: 'greedy', n: 1, score: 'nothing' })).toContain('Unknown column "nothing"');
  const awayFromItself = await page.evaluate(async () => {
    const space = await window.molscape.fromSmiles(['c1ccccc1O', 'CCCCCC', 'c1ccccc1N'], { show: false });
    return [...(await space.pick({ method: 'maxmin', n: 2, owned: space.subset([1, 2]) }))];
  });
  expect(awayFromItself).toEqual([0, 1]);
});
