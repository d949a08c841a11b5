// What each operation did, as sentences. A step's summary has its counts, and its parameters have the rest.

import { clusteringOf } from '../../methods/clusterings/index.ts';
import { descriptorOf } from '../../methods/descriptors/index.ts';
import { shapeFeatures } from '../../methods/features/shape.ts';
import { takeMeasure } from '../../methods/measure.ts';
import { pickerOf } from '../../methods/pickers/index.ts';
import { projectionOf } from '../../methods/projections/index.ts';
import { SALI_CITATION } from '../../methods/sar/cliffs.ts';
import { PAIR_CITATION, pairParameters, rGroupParameters } from '../../methods/sar/series-parameters.ts';
import { conformerParameters, rankings } from '../../methods/shape/settings.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import { findMethod, type Options } from '../../model/parameters.ts';
import type { Step } from '../../model/space.ts';
import { countOf, formatCount, percent } from '../../model/wording.ts';
import { mapOptions, recordedRequest } from '../operations.ts';
import { criteriaIn, ruleIn } from './lineage.ts';
import { bracketed, joined, listed, lowered, queryText, quoted, settingsOf, type Prose } from './prose.ts';

/** Follows "We", and may go on with further sentences. It has no full stop at the end. */
type Telling = (step: Step, prose: Prose) => string;

export const asSummarized = ({ summary }: Step) => lowered(summary);

/** A summary without the name of the method, which follows its colon. */
const headOf = (step: Step) => asSummarized(step).split(': ')[0];
/** A summary of an overlap ends with its radius. */
const withDistance = (done: string) => done.replace(/ within (?=[\d.e-]+$)/, ' within a distance of ');
const column = (prefix: string, name: unknown) => typeof name === 'string' && `${prefix} ${quoted(name)}`;
const scoreIn = ({ score, best }: Options) => column(`${String(best)}est first by`, score);

const open: Telling = (step, { space }) => {
  const { files, library, isFromLink, sheet, largestFragment, neutralize } = step.parameters;
  if (library !== undefined) return asSummarized(step);
  if (isFromLink) {
    return `took ${countIn(space, Number(step.parameters.loaded))} from a link, which does not record how they were first read or cleaned up. The steps up to the map may have been taken before the link was made`;
  }
  // Work from before the counts were recorded still has them, unless its rows have changed since.
  const isWhole = space.steps.every(({ operation }) => !['subset', 'correct', 'combine', 'pose'].includes(operation));
  const { read, loaded }: Options = 'read' in step.parameters ? step.parameters : isWhole ? { ...space.report } : {};
  const names = Array.isArray(files) ? files.map(String) : [];
  const origin =
    names.length > 5 ? `${countOf(names.length, 'file')} (${names[0]} and others)` : listed(names) || 'a list';
  const from = joined([origin, bracketed([column('sheet', sheet)])]);
  const reading =
    typeof read !== 'number' || typeof loaded !== 'number'
      ? `read ${from}`
      : `read ${countOf(read, 'record')} from ${from}, of which ${formatCount(loaded)} ${loaded === 1 ? 'was' : 'were'} loaded and ${read > loaded ? formatCount(read - loaded) : 'none'} rejected`;
  if (contentsOf(space).one !== 'molecule') return reading;
  const cleanUp = listed([
    Boolean(largestFragment) && 'reduced to their largest fragment',
    Boolean(neutralize) && 'neutralised',
  ]);
  return `${reading}. Structures were ${cleanUp || 'loaded as given, without removing salts or charges'}`;
};

const subset: Telling = (step, prose) => {
  const { size, among, file } = step.parameters;
  if (file !== undefined) return asSummarized(step);
  const rule = ruleIn(step.parameters);
  if (!rule) return `kept ${countIn(prose.space, Number(size))}, by a choice that was not recorded`;
  return `kept ${formatCount(Number(size))} of the ${countIn(prose.space, Number(among))}: ${prose.rule(rule)}`;
};

const combine: Telling = (step, prose) => {
  const { how, by, spaces, reaction, cap, seed } = step.parameters;
  const done = asSummarized(step);
  if (how === 'carve') return `${withDistance(done)}, measured by ${prose.measure(step.parameters)}`;
  if (how === 'enumerate')
    return `${done}, by the reaction ${String(reaction)} (cap = ${String(cap)}, seed = ${String(seed)})`;
  if (how !== 'concat') {
    const isByKey = String(by).startsWith('structure') && contentsOf(prose.space).one === 'molecule';
    return isByKey ? `${done} (InChIKey, or canonical SMILES where there is none)` : done;
  }
  const parts = (spaces as { name: string; steps: string[] }[]).map(
    ({ name, steps }) => `For ${name} we had ${listed(steps.map(lowered))}`,
  );
  return [done, ...parts, 'The parameters of those earlier steps are in the histories of the parts'].join('. ');
};

const project: Telling = (step, prose) => {
  const request = recordedRequest(step);
  const method = projectionOf(request.method, request.metric);
  const { recall, fitted } = step.parameters;
  const basis = method.usesNeighbors ? prose.measure(mapOptions(request)) : prose.features(request);
  const search =
    typeof recall === 'number'
      ? `approximate nearest neighbours (estimated recall ${percent(Number(recall))})`
      : 'exact nearest neighbours';
  const how = `${prose.method(method, step.parameters.values as Options)}, from ${method.usesNeighbors ? `${search} by ` : ''}${basis}`;
  if (fitted === undefined) return `mapped the ${contentsOf(prose.space).many} with ${how}`;
  return `${asSummarized(step)} without moving it. That map was made of the first ${formatCount(Number(fitted))} with ${how}`;
};

function clusteringIn(options: Options, prose: Prose): string {
  const method = clusteringOf(options.method);
  const { k, radius, scan } = options;
  const cut = [
    typeof k === 'number' && `k = ${k}`,
    typeof radius === 'number' && !('radius' in method.parameters) && `cut at a distance of ${radius}`,
    k === undefined && radius === undefined && Boolean(scan) && 'k chosen by silhouette',
  ];
  return prose.method(method, options, [...cut, scoreIn(options)], `${method.label} clustering`);
}

const cluster: Telling = (step, prose) => {
  const { parameters } = step;
  const method = clusteringOf(parameters.method);
  const basis = () =>
    method.ownMetric
      ? `, using the ${method.ownMetric} of ${prose.features(takeMeasure(parameters)[0])}`
      : `, using ${prose.measure(parameters)}`;
  if ('assignedTo' in parameters) return `${asSummarized(step)}. Distances were by ${prose.measure(parameters)}`;
  return `${headOf(step)} by ${clusteringIn(parameters, prose)}${method.sharedDescriptor ? '' : basis()}`;
};

const pick: Telling = (step, prose) => {
  const { parameters } = step;
  const method = pickerOf(parameters.method);
  const criteria = criteriaIn(parameters);
  const among = criteria && prose.criteria(criteria);
  const more = [scoreIn(parameters), column('clusters from', parameters.clusters)];
  return joined(
    [
      joined([
        headOf(step),
        among && `with ${among},`,
        `by the method ${prose.method(method, parameters, more, quoted(method.label))}`,
      ]),
      method.needs?.includes('geometry') && `using ${prose.measure(parameters)}`,
      typeof parameters.owned === 'string' && `keeping away from those of ${parameters.owned}`,
    ],
    ', ',
  );
};

const split: Telling = (step, prose) => {
  const { options, names, shares, notes, targets } = step.parameters as { options: Options; targets?: string } & Record<
    'names' | 'shares' | 'notes',
    unknown[]
  >;
  const method = splitterOf(options.method);
  const makesClusters = method.needs.includes('clusters') && options.clusters === undefined;
  const clustering = { seed: options.seed, method: 'kmedoids', ...(options.clustering as Options | undefined) };
  const how = prose.method(
    method,
    options,
    [
      Array.isArray(options.fractions) &&
        `asking for ${options.fractions.map((share) => percent(Number(share))).join(' : ')}`,
      column('clusters from', options.clusters),
      method.needs.includes('times') && (column('ordered by', options.column) || 'in the order of the rows'),
      column('weighted by', options.weights),
      column('stratified by', options.stratify),
      column(
        `${options.unseen === 'both' ? 'molecules and targets' : String(options.unseen)} unseen, with targets from`,
        options.target,
      ),
      targets !== undefined && `targets compared as in ${targets}`,
    ],
    quoted(method.label),
  );
  const measure = 'features' in clustering || 'metric' in clustering ? clustering : options;
  const parts = names.map((name, part) => `${String(name)} ${percent(Number(shares[part]))}`);
  const sentence = joined(
    [
      `${joined([headOf(step), parts.length <= 10 && bracketed(parts)])} by the method ${how}`,
      makesClusters && `on ${clusteringIn(clustering, prose)}`,
      (makesClusters || method.needs.includes('similarity')) && `using ${prose.measure(measure)}`,
    ],
    ', ',
  );
  return [sentence, ...notes.map((note) => String(note).replace(/\.$/, ''))].join('. ');
};

const convert: Telling = ({ parameters: { column: from, to, unit, name } }) => {
  const how =
    to === 'log10'
      ? 'its base-10 logarithm'
      : to === 'negative-log'
        ? `the negative logarithm of the molar concentration, taking its unit as ${String(unit)}`
        : `the concentration in ${String(unit)}`;
  return `converted ${quoted(from)} to ${quoted(name)}, ${how}`;
};

/** A new operation does not compile until it can be told. */
export const SENTENCES: Record<Step['operation'], Telling> = {
  open,
  subset,
  combine,
  project,
  cluster,
  pick,
  split,
  convert,
  correct: ({ parameters }) => `corrected the rejected record ${String(parameters.record)} by hand, and added it`,
  join: (step) =>
    joined(
      [asSummarized(step), !('features' in step.parameters) && column('matching ids to', step.parameters.key)],
      ', ',
    ),
  describe: ({ parameters }) =>
    `computed ${listed((parameters.descriptors as string[]).map((id) => quoted(descriptorOf(id).label)))}`,
  search: ({ parameters }, prose) =>
    `scored each ${contentsOf(prose.space).one} against the structure ${queryText(parameters.similar)} by ${prose.measure(parameters)}`,
  compare(step, prose) {
    const { features, train, test } = step.parameters;
    const sides =
      Array.isArray(train) && Array.isArray(test) && bracketed([`${test.join(' + ')} against ${train.join(' + ')}`]);
    const done = joined([asSummarized(step), sides]);
    return features ? `${withDistance(done)}, measured by ${prose.measure(step.parameters)}` : done;
  },
  decompose(step, prose) {
    const { core, timedOut, ambiguous } = step.parameters;
    const notes = [
      String(core).includes('\n') ? 'drawn' : String(core),
      Boolean(timedOut) && 'the best that was found before the search for it timed out',
      ...settingsOf(rGroupParameters, step.parameters),
      Number(ambiguous) > 0 && `${formatCount(Number(ambiguous))} matched it in more than one way`,
    ];
    return joined([joined([asSummarized(step), bracketed(notes)]), prose.scope(ruleIn(step.parameters))], ', ');
  },
  cliffs(step, prose) {
    const { similarity, difference, log, missing } = step.parameters;
    const rest = [
      prose.scope(ruleIn(step.parameters)),
      Number(missing) > 0 && `leaving out ${formatCount(Number(missing))} without a value`,
    ];
    return `${joined([asSummarized(step), ...rest], ', ')}. These are the pairs with a similarity of at least ${String(similarity)}, by ${prose.measure(step.parameters)}, that differ by more than ${String(difference)}${log ? ' in the base-10 logarithm' : ''}, ranked by ${joined(['SALI', prose.cite({ citation: SALI_CITATION })])}`;
  },
  pair(step, prose) {
    const how = joined([
      'by single cuts',
      prose.cite({ citation: PAIR_CITATION }),
      bracketed(settingsOf(pairParameters, step.parameters)),
    ]);
    return joined([asSummarized(step), prose.scope(ruleIn(step.parameters)), how], ', ');
  },
  frame: () => 'accepted the poses as they lay, without aligning them',
  trust: (step) =>
    `${asSummarized(step)}: on average, ${percent(Number(step.parameters.share))} of the ${String(step.parameters.k)} true nearest neighbours were also among the ${String(step.parameters.k)} nearest on the map`,
  shape(step) {
    const { parameters } = findMethod('shape metric', rankings, step.parameters.metric);
    return joined([
      asSummarized(step).replace('ranked', 'ranked the poses'),
      bracketed(settingsOf({ ...parameters, ...shapeFeatures.parameters }, step.parameters)),
    ]);
  },
  pose: (step) =>
    'failed' in step.parameters
      ? joined([`${asSummarized(step)}, with OpenChemLib`, bracketed(settingsOf(conformerParameters, step.parameters))])
      : asSummarized(step),
};
