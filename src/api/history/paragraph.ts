// A sheet's history and view as a paragraph for the methods section of a paper.

import { projectionOf } from '../../methods/projections/index.ts';
import { rowsWith } from '../../model/arrays.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { criteriaOf, ruleOf } from '../../model/criteria.ts';
import { passingMask } from '../../model/filter.ts';
import { applySearches } from '../../model/search/search.ts';
import type { Sheet } from '../../model/sheet.ts';
import { hasStructures, type Step } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { mapOf } from '../operations.ts';
import { readsOf, standingsOf, startOfOwn } from './lineage.ts';
import { joined, listed, numbered, Prose, quoted } from './prose.ts';
import { asSummarized, SENTENCES } from './sentences.ts';

export interface Methods {
  readonly paragraph: string;
  /** The paragraph cites the first as [1]. */
  readonly references: readonly string[];
  /** Both, as plain text. */
  readonly text: string;
}

const RDKIT = { citation: 'RDKit: Open-source cheminformatics, www.rdkit.org' };

function softwareOf({ versions }: Step, prose: Prose): string | undefined {
  if (!versions) return undefined;
  const rdkit = hasStructures(prose.space) && `with RDKit ${versions.rdkit} ${prose.cite(RDKIT)}`;
  return joined([`Molscape ${versions.molscape}`, rdkit]);
}

/** A step that this version cannot make sense of still has its summary. */
function tell(step: Step, prose: Prose): string {
  try {
    return SENTENCES[step.operation](step, prose);
  } catch {
    return `${asSummarized(step)} (its parameters could not be read)`;
  }
}

function replacedSentence(steps: readonly Step[]): string | false {
  const runs = new Map<string, number>();
  for (const { summary } of steps) runs.set(summary, (runs.get(summary) ?? 0) + 1);
  const told = [...runs].map(([summary, times]) => `${quoted(summary)}${times > 1 ? ` (${times} times)` : ''}`);
  if (steps.length === 1) return `One earlier run was replaced, and nothing here rests on it: ${listed(told)}.`;
  return (
    steps.length > 0 &&
    `${formatCount(steps.length)} earlier runs were replaced, and nothing here rests on them: ${listed(told)}.`
  );
}

/** The rows that pass and are selected, as the page works them out. */
export function standingRows({ space, filters, searches = [], selection }: Sheet) {
  const passing = applySearches(space, searches, passingMask(space, filters));
  return { passing, selected: selection.filter((row) => passing[row] === 1) };
}

function viewSentences(sheet: Sheet, prose: Prose): (string | false)[] {
  const { space, axes, color, size } = sheet;
  const rows = standingRows(sheet);
  const conditions = prose.criteria(criteriaOf(sheet));
  const rule = rows.selected.length > 0 && ruleOf(sheet, rows, rows.selected);
  const channel = (prefix: string, shown: Sheet['color']) =>
    shown && `${prefix} ${quoted(shown.column)}${shown.log ? ' (log scale)' : ''}`;
  const look = listed([
    axes && `${channel('plotted as', axes.y)} ${channel('against', axes.x)}`,
    channel('coloured by', color),
    channel('sized by', size),
  ]);
  const maps = new Set(
    space.steps.flatMap(({ operation, columns }) => (operation === 'project' && columns?.[0]) || []),
  );
  const map = !axes && maps.size > 1 && mapOf(space)?.request;
  return [
    map ? `The map on show is the last: ${projectionOf(map.method, map.metric).label}.` : false,
    look !== '' && `In the current view, ${contentsOf(space).many} are ${look}.`,
    conditions !== '' &&
      `The view is filtered to the ${formatCount(rowsWith(rows.passing, 1).length)} of ${countIn(space, space.size)} with ${conditions}; the others are greyed, but remain in the set.`,
    Boolean(rule) &&
      `The current selection holds ${countIn(space, rows.selected.length)}${rule ? `: ${prose.rule(rule)}` : ''}.`,
  ];
}

export function methodsOf(sheet: Sheet): Methods {
  const { space } = sheet;
  const prose = new Prose(space, { cites: true });
  const standings = standingsOf(space, readsOf(space.steps));
  const start = startOfOwn(space.steps);
  const software = new Set(space.steps.slice(start).map((step) => softwareOf(step, prose)));

  let last: string | undefined | null = null;
  const sentences = space.steps.flatMap((step, at) => {
    if (at < start || standings[at] === 'replaced') return [];
    const own = softwareOf(step, prose);
    const lead =
      software.size > 1 && own !== last ? `In ${own ?? 'a version of Molscape that was not recorded'}, we` : 'We';
    last = own;
    return `${lead} ${tell(step, prose)}${standings[at] === 'used' ? ' (this result served a later step, and was then replaced)' : ''}.`;
  });
  const [only] = software;
  const told = joined([
    ...sentences,
    replacedSentence(space.steps.filter((_, at) => at >= start && standings[at] === 'replaced')),
    ...viewSentences(sheet, prose),
    software.size === 1 &&
      (only
        ? `All steps ran in ${only}.`
        : 'The steps ran in Molscape, before it recorded its own version and that of RDKit.'),
  ]);
  const { paragraph, references } = numbered(told);
  const notes = references.map((reference, i) => `[${i + 1}] ${reference}.`);
  return { paragraph, references, text: `${joined([paragraph, notes.join('\n')], '\n\n')}\n` };
}
