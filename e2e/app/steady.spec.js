import { liveSizes } from '../support/memory.js';
import { leadSeries, sampleSize } from '../support/molscape.js';
import { expect, manySmiles, test } from '../support/test.js';

/** Runs in the page. From `gate.close()` to `gate.open()` no worker gets a request and no `breathe` ends, so no job can. */
function installGate() {
  let held;
  const gated = (post) =>
    function (...message) {
      if (held) held.push(() => post.apply(this, message));
      else post.apply(this, message);
    };
  const postOf = ({ prototype }) => Reflect.get(prototype, 'postMessage');
  Worker.prototype.postMessage = gated(postOf(Worker));
  window.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      this.port2.postMessage = gated(postOf(MessagePort));
    }
  };
  window.gate = {
    close: () => (held = []),
    open() {
      for (const send of held) send();
      held = undefined;
      return window.molscape.idle();
    },
  };
}

const inTab = (tab, button, section) => async (app) => {
  await app.page.getByRole('tab', { name: tab }).click();
  if (section) await app.page.getByRole('radiogroup', { name: 'Analysis' }).getByText(section).click();
  await app.page.getByRole('button', { name: button, exact: true }).click();
};

const JOBS = {
  async map(app) {
    await app.button('Projection').click();
    await app.page.getByRole('radiogroup', { name: 'Method' }).getByText('Tree').click();
    await app.button('Map with Tree').click();
  },
  async descriptor(app) {
    await app.page.getByRole('combobox', { name: 'Size by' }).click();
    await app.page.getByRole('option', { name: 'TPSA' }).click();
  },
  cluster: inTab('Cluster', 'Cluster'),
  pick: inTab('Pick', 'Pick'),
  split: inTab('Split', 'Split'),
  pairs: inTab('SAR', 'Find pairs', 'Matched pairs'),
};

test('a job that is cancelled, undone, closed or started again leaves the page consistent', async ({ app, page }) => {
  await page.evaluate(installGate);
  for (const name of ['calm.csv', 'troubled.csv']) await app.open(name, leadSeries(120));
  const undo = () => app.button('Undo').click();
  const turnTo = (name) => app.spaces.getByTitle(name, { exact: true }).click();
  const contents = () =>
    page.evaluate(() => {
      const describe = async (space) => ({ steps: space.steps.length, csv: await (await space.export('csv')).text() });
      return Promise.all(window.molscape.spaces().map(describe));
    });
  /** Starts a job that cannot end until the interruption has been made. */
  async function interrupted(start, interrupt) {
    await page.evaluate(() => window.gate.close());
    await start(app);
    await expect(app.button('Undo: the running job')).toBeVisible();
    await interrupt();
    await page.evaluate(() => window.gate.open());
    await expect(page.locator('footer [role=progressbar], button[data-loading], .mantine-Loader-root')).toHaveCount(0);
    return contents();
  }
  // A panel may have a job of its own under way, whose button shows first.
  const cancel = () =>
    expect(async () => {
      await app.status.getByRole('button', { name: 'Cancel' }).last().click();
      expect(await app.button('Undo: the running job').count()).toBe(0);
    }).toPass({ intervals: [100] });
  const closeAndUndo = () => app.button('Close troubled.csv').click().then(undo);
  const before = await contents();

  for (const interrupt of [cancel, undo])
    expect(await interrupted(() => app.startOpening('more.csv', leadSeries(50)), interrupt)).toEqual(before);

  for (const [name, start] of Object.entries(JOBS).slice(0, sampleSize(Object.keys(JOBS).length))) {
    await test.step(name, async () => {
      const [calm] = await contents();
      for (const interrupt of [cancel, undo, closeAndUndo])
        expect(await interrupted(start, interrupt), interrupt.name).toEqual([calm, calm]);

      // Its panel is new after the switch, so the job can be started over itself. It then lands off the screen.
      const [other, troubled] = await interrupted(start, async () => {
        await turnTo('calm.csv');
        await turnTo('troubled.csv');
        await start(app);
        await turnTo('calm.csv');
      });
      expect(other).toEqual(calm);
      expect(troubled.steps).toBe(calm.steps + 1);

      await start(app);
      await app.idle();
      expect(await contents()).toEqual([troubled, troubled]);
      await turnTo('troubled.csv');
    });
  }
});

/** Runs in the page. Each call is cancelled at once and in its last stage, and must then answer as if it never was. */
async function cancelCalls(text) {
  const calls = {
    umap: (space, control) => space.project(control),
    tsne: (space, control) => space.project({ method: 'tsne', ...control }),
    neighbors: (space, control) => space.neighbors({ k: 3, features: { kind: 'maccs' }, ...control }),
    descriptor: (space, control) => space.descriptor('inchikey', control),
    cluster: (space, control) => space.cluster({ method: 'kmedoids', k: 4, ...control }),
    scaffolds: (space, control) => space.cluster({ method: 'scaffold', ...control }),
    pick: (space, control) => space.pick({ method: 'maxmin', n: 9, ...control }),
    search: (space, control) => space.search({ smarts: 'c1ccncc1', ...control }),
    split: (space, control) => space.split({ method: 'least-leakage', fractions: [0.8, 0.2], ...control }),
    cliffs: (space, control) => space.cliffs({ activity: 'activity', similarity: 0.6, difference: 1, ...control }),
    overlap: (space, control) => space.overlap(space.slice(0, 9), { radius: 0.3, ...control }),
    deduplicate: async (space, control) => (await space.deduplicate(control)).ids(),
    vendi: (space, control) => space.diversity({ method: 'vendi', ...control }),
    export: async (space, control) => (await space.export('sdf', control)).text(),
  };
  const fresh = () => window.molscape.open(new File([text], 'series.csv'), { show: false });
  const faults = [];
  for (const [name, call] of Object.entries(calls)) {
    let lastStage;
    const expected = await call(await fresh(), { onProgress: ({ stage }) => (lastStage = stage) });
    const space = await fresh();
    for (const when of lastStage ? ['early', 'late'] : ['early']) {
      const stopper = new AbortController();
      const onProgress = ({ stage }) => stage === lastStage && stopper.abort();
      const ended = call(space, { signal: stopper.signal, onProgress }).then(
        () => 'an answer',
        (error) => error.name,
      );
      if (when === 'early') stopper.abort();
      if ((await ended) !== 'AbortError') faults.push(`${name}, cancelled ${when}, gave ${await ended}`);
    }
    if (JSON.stringify(await call(space, {})) !== JSON.stringify(expected)) faults.push(`${name} answers differently`);
  }
  await window.molscape.idle();
  return faults;
}

test('a call that was cancelled early and late then gives the right answer', async ({ sharedApp: { page } }) => {
  expect(await page.evaluate(cancelCalls, leadSeries(60))).toEqual([]);
});

test(
  'of the spaces that were opened, mapped, clustered and closed, only the last stays in memory',
  { tag: '@slow' },
  async ({ app, page }) => {
    for (const size of [501, 502, 503]) {
      await app.open('round.smi', manySmiles(size).join('\n'));
      await JOBS.cluster(app);
      await expect(app.legend).toBeVisible();
      await app.button('Close round.smi').click();
    }
    await expect.poll(() => liveSizes(page)).toEqual([503]);
    await app.button('Undo').click();
    await expect(app.map).toHaveAccessibleName('Map of 503 molecules');
  },
);
