// Keeps one job going for each search that is marked as running, however it came about: typed, undone, or reopened.

import { judgeRows, ranksDescending, scoreRows, withScores } from '../api/searching.ts';
import { isCancellation, messageOf } from '../model/errors.ts';
import { leftOverScores, movedView, scoresName, withoutScores } from '../model/search/scores.ts';
import { HIT, OPEN, type Query, type Search, type SimilarityQuery } from '../model/search/search.ts';
import type { Sheet } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { throttle, type Task } from '../model/task.ts';
import { amend, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { getState, useStore } from './store.ts';

/** Milliseconds for which the last query's hits may stay on the screen. */
const HOLD = 150;

const running = new Map<Query, AbortController>();

/** An answer belongs to the step that asked for it, wherever in history that now is. */
function update(space: Space, query: Query, change: (search: Search, sheet: Sheet) => [Search, Partial<Sheet>?]): void {
  amend(
    onSheet(space.id, (sheet) => {
      const index = sheet.searches?.findIndex((each) => each.query === query) ?? -1;
      if (!sheet.searches || index < 0) return {};
      const [search, more] = change(sheet.searches[index], sheet);
      return { ...more, searches: sheet.searches.with(index, search) };
    }),
  );
}

/** Shows the first hit at once, and later ones less and less often. */
async function judge(space: Space, query: Exclude<Query, SimilarityQuery>, verdicts: Uint8Array, task: Task) {
  const start = performance.now();
  const due = throttle('picture');
  let [hasShown, hasHit] = [false, false];
  function show(): void {
    const shown = verdicts.slice();
    update(space, query, (search) => [{ ...search, verdicts: shown }]);
  }
  const report: Task['report'] = (progress) => {
    task.report(progress);
    if (task.signal.aborted || performance.now() - start < HOLD) return;
    hasHit ||= verdicts.includes(HIT);
    if (hasHit ? due() : !hasShown) show();
    hasShown = true;
  };
  await judgeRows(space, query, verdicts, { ...task, report });
  task.signal.throwIfAborted();
  update(space, query, (search) => [{ ...search, state: 'done', verdicts }]);
}

async function score(space: Space, query: SimilarityQuery, task: Task): Promise<void> {
  const values = await scoreRows(space, query, task);
  task.signal.throwIfAborted();
  const descending = ranksDescending(query);
  update(space, query, (search, sheet) => {
    const before = search.scores?.column ?? leftOverScores(sheet, query);
    const bare = withoutScores(sheet.space, before);
    const scores = { column: scoresName(bare, query, descending), descending };
    const view = movedView(sheet, before, scores.column);
    // Once the list is ranked, the order is the user's to change.
    const sort = search.scores?.descending === descending ? view.sort : scores;
    return [
      { ...search, state: 'done', scores },
      { ...view, sort, space: withScores(bare, query, scores.column, values) },
    ];
  });
}

async function run(space: Space, query: Query): Promise<void> {
  const controller = new AbortController();
  running.set(query, controller);
  const verdicts = new Uint8Array(query.kind === 'similar' ? 0 : space.size).fill(OPEN);
  const work = (task: Task) =>
    query.kind === 'similar' ? score(space, query, task) : judge(space, query, verdicts, task);
  try {
    await runJob({ label: 'Search' }, work, { signal: controller.signal });
  } catch (error) {
    // A search that was only left behind stays marked as running, and starts again if undo brings it back.
    if (controller.signal.aborted) return;
    const fault = isCancellation(error) ? undefined : messageOf(error);
    const soFar = query.kind === 'similar' ? undefined : verdicts.slice();
    update(space, query, (search) => [{ ...search, state: 'stopped', verdicts: soFar, scores: undefined, fault }]);
  } finally {
    if (running.get(query) === controller) running.delete(query);
  }
}

function reconcile(): void {
  const wanted = new Map(
    getState().work.sheets.flatMap(({ space, searches = [] }) =>
      searches.filter(({ state }) => state === 'running').map(({ query }) => [query, space] as const),
    ),
  );
  for (const [query, controller] of running) {
    if (wanted.has(query)) continue;
    running.delete(query);
    controller.abort();
  }
  for (const [query, space] of wanted) if (!running.has(query)) void run(space, query);
}

export function runSearches(): void {
  useStore.subscribe((state, before) => state.work === before.work || reconcile());
}
