import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { downloadBy } from './download.js';

export const DATA = process.env.MOLSCAPE_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** How many records or cases a long test takes. MOLSCAPE_QUICK makes it a quarter. */
export const sampleSize = (full) => (process.env.MOLSCAPE_QUICK ? Math.ceil(full / 4) : full);

async function clickAway(buttons) {
  for (let left = await buttons.count(); left > 0; left--) await buttons.first().dispatchEvent('click');
}

/** The page, in a chemist's words. Places on the map are shares of its width and height. */
export class Molscape {
  constructor(page) {
    this.page = page;
    this.map = page.getByRole('application');
    this.legend = page.getByRole('group', { name: 'Legend' });
    this.labels = page.getByRole('group', { name: 'Chemical labels' });
    this.molecule = page.getByRole('complementary', { name: 'Molecule' });
    this.list = page.getByRole('region', { name: 'Molecules' });
    this.spaces = page.getByRole('navigation', { name: 'Spaces' });
    this.searchBox = page.getByRole('textbox', { name: 'Search', exact: true });
    this.searches = page.getByRole('region', { name: 'Searches' });
    this.status = page.getByRole('contentinfo');
  }

  button(name) {
    return this.page.getByRole('button', { name });
  }

  idle() {
    return this.page.evaluate(() => window.molscape.idle());
  }

  /** Labels come after `idle`. This waits until they are all in place, with their drawings. */
  labelled() {
    return this.labels.and(this.page.locator('[aria-busy=false]:not(:has(button:not(:has(img))))')).waitFor();
  }

  /** Takes a path, or a name and the contents. */
  startOpening(name, contents) {
    const file = contents === undefined ? name : { name, mimeType: 'text/plain', buffer: Buffer.from(contents) };
    return this.page.setInputFiles('input[type=file]', file);
  }

  async open(name, contents) {
    await this.startOpening(name, contents);
    await this.idle();
  }

  /** A handle to the file's space, which is not listed on the page. */
  async openHidden(path, options = {}) {
    const input = await this.page.evaluateHandle(() =>
      document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })),
    );
    await input.asElement().setInputFiles(path);
    return input.evaluateHandle((element, options) => {
      element.remove();
      return window.molscape.open(element.files[0], { ...options, show: false });
    }, options);
  }

  /** Types in the search box, as a search of the given kind. */
  async search(text, kind) {
    if (kind) await this.page.getByRole('combobox', { name: 'Kind of search' }).selectOption(kind);
    await this.searchBox.fill(text);
  }

  async openExample(title) {
    await this.button(title).click();
    await this.idle();
  }

  async choose(field, column) {
    await this.page.getByRole('combobox', { name: field }).click();
    await this.page.getByRole('option', { name: column, exact: true }).click();
  }

  filterOn(column) {
    return this.page.getByRole('group', { name: `Filter on ${column}` });
  }

  /** A column of the newest space. */
  column(name) {
    return this.page.evaluate(async (name) => [...(await window.molscape.spaces().at(-1).column(name))], name);
  }

  async drag(target, path, key) {
    const { x, y, width, height } = await target.boundingBox();
    const [first, ...rest] = path.map(([across, down]) => [x + across * width, y + down * height]);
    if (key) await this.page.keyboard.down(key);
    await this.page.mouse.move(...first);
    await this.page.mouse.down();
    for (const point of rest) await this.page.mouse.move(...point, { steps: 3 });
    await this.page.mouse.up();
    if (key) await this.page.keyboard.up(key);
  }

  /** Where each molecule is in the window while the whole map is in view, worked out from its columns. */
  async places(label = 'UMAP') {
    const [xs, ys, box] = [
      await this.column(`${label} 1`),
      await this.column(`${label} 2`),
      await this.map.boundingBox(),
    ];
    const [across, up] = [xs, ys].map((values) => {
      const [min, max] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
      return { span: max - min, middle: (min + max) / 2 };
    });
    const margin = 24;
    const scale = Math.min((box.width - 4 * margin) / across.span, (box.height - 2 * margin) / up.span);
    return xs.map((x, row) => [
      box.x + box.width / 2 + (x - across.middle) * scale,
      box.y + box.height / 2 - (ys[row] - up.middle) * scale,
    ]);
  }

  async closeSpaces() {
    await clickAway(this.spaces.getByRole('button', { name: /^Close / }));
  }

  /** Back to the empty page, with the first tool and tab on top. */
  async clear() {
    const { page } = this;
    const open = page.locator('[role=dialog]:visible, [role=menu]:visible');
    while (await open.count()) {
      // A popover hears the key only while it has the focus.
      await open.evaluateAll((all) => all.at(-1)?.focus());
      await page.keyboard.press('Escape');
    }
    // Or a tooltip would stay.
    await page.mouse.move(0, 0);
    await clickAway(page.locator('[aria-label=Messages] [aria-label=Dismiss]'));
    if (await page.evaluate(() => window.molscape.spaces().length === 0)) return;
    await page.getByRole('tab').first().dispatchEvent('click');
    await this.map.press('m');
    await this.closeSpaces();
    await this.idle();
  }

  autosaved() {
    return this.status.getByText('Autosaved').waitFor();
  }

  /** The bytes of the file that a button downloads. */
  async download(button) {
    return (await downloadBy(this.page.getByRole('button', { name: button, exact: true }))).bytes;
  }

  /** All that a script can read of the listed spaces. */
  contents() {
    return this.page.evaluate(async () => {
      await window.molscape.idle();
      const structuresOf = async (space) => ({
        bits: (await space.features()).map((row) => [...row.keys()].filter((bit) => row[bit]).join()),
        sdf: (await (await space.export('sdf').catch(() => space.export('rdf'))).text()).replace(/^\$DATM.*/m, ''),
      });
      const pairsBy = async (space, name) => [
        name,
        (await space.pairwise({ features: { kind: 'own', name } })).map(String),
      ];
      const describe = async (space) => ({
        name: space.name,
        report: space.report,
        steps: space.steps.map(({ summary }) => summary),
        csv: await (await space.export('csv')).text(),
        ...(await space.smiles().then(
          () => structuresOf(space),
          () => ({}),
        )),
        ...(space.featureNames.length > 0 && {
          own: await Promise.all(space.featureNames.map((name) => pairsBy(space, name))),
        }),
      });
      return Promise.all(window.molscape.spaces().map(describe));
    });
  }

  /** The bytes of the file that an item of a button's menu downloads. */
  async downloadFromMenu(button, item) {
    await this.page.getByRole('button', { name: button, exact: true }).click();
    return (await downloadBy(this.page.getByRole('menuitem', { name: item }))).bytes;
  }

  async export(format, button = 'Export') {
    return String(await this.downloadFromMenu(button, format));
  }
}

/** The first molecules of the example "A lead series", as CSV. */
export function leadSeries(count) {
  const text = readFileSync(new URL('../../public/examples/CHEMBL2321810.csv', import.meta.url), 'utf8');
  return text.split('\n', count + 1).join('\n');
}
