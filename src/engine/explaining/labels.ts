// Labels the regions of a map, as far as they are looked at.

import type { Wanted } from '../../methods/explaining/mining.ts';
import { partsOf, sideOf, wholeOf, type Bounds, type Region } from '../../methods/explaining/regions.ts';
import { includesRow } from '../../model/arrays.ts';
import { isWorthALabel, LEAST_LABELLED, tallyOf, type Label } from '../../model/maps/explanation.ts';
import { memoize } from '../../model/memoize.ts';
import type { Coordinates } from '../../model/results.ts';
import type { Molecules } from '../../model/space.ts';
import { breathe, quietly, type Task } from '../../model/task.ts';
import { pipeline } from '../pipeline.ts';
import { computePool } from '../pools.ts';
import { askWorker, drawnByLot, hitsAmong, smilesOfSamples } from './counting.ts';

const WANTED: Wanted = { most: 1, templates: 6, leastShare: LEAST_LABELLED.share, leastWeight: 10, leastEnrichment: 3 };
/** Molecules. The fragment is chosen on the first three, and its share in a large region is estimated on the last. */
const SAMPLES = { inside: 40, outside: 300, nearby: 60, estimate: 300 };
/** Levels below a region with nothing in common, in which its parts are tried. */
const DEEPER = 2;
/** Regions that are tried together. The outcome must not depend on the number of cores. */
const ROUND = 8;
/** Pixels that the map's longer side takes at level 0. */
const FITTED = 420;

/** By the map's x values, which stay the same while a space gains columns. */
const wholes = new WeakMap<Float64Array, Region>();
/** By a region's rows. */
const known = new WeakMap<Uint32Array, Label | undefined>();
const backgroundOf = memoize((rows: Uint32Array) => drawnByLot(rows, SAMPLES.outside));

function wholeFor(map: Coordinates): Region {
  const kept = wholes.get(map.x);
  const whole = kept?.map.y === map.y ? kept : wholeOf({ x: map.x, y: map.y });
  wholes.set(map.x, whole);
  return whole;
}

/** `scale` is in pixels for one unit of the map. */
export function levelAt(map: Coordinates, scale: number): number {
  return Math.max(0, Math.round(Math.log2((scale * sideOf(wholeFor(map).bounds)) / FITTED)) || 0);
}

/** The inverse of `levelAt`. */
export function scaleOfLevel(map: Coordinates, level: number): number {
  return (FITTED * 2 ** level) / (sideOf(wholeFor(map).bounds) || 1);
}

async function searchFor(molecules: Molecules, label: Omit<Label, 'hits'>, task: Task): Promise<Label | undefined> {
  const [hits] = await hitsAmong(molecules, label.searched, [label.fragment], quietly(task));
  const counted = { ...label, hits };
  known.set(label.rows, isWorthALabel(tallyOf(counted)) ? counted : undefined);
  return known.get(label.rows);
}

async function labelOf(molecules: Molecules, region: Region, task: Task): Promise<Label | undefined> {
  const { map, rows, anchor, parent } = region;
  if (known.has(rows)) return known.get(rows);
  const beyond = (other: Region) => backgroundOf(other.rows).filter((row) => !includesRow(rows, row));
  const nearby = parent?.parent ? beyond(parent).subarray(0, SAMPLES.nearby) : new Uint32Array();
  const sample = drawnByLot(rows, SAMPLES.estimate);
  const samples = smilesOfSamples(molecules, sample.subarray(0, SAMPLES.inside), beyond(wholeFor(map)), nearby);
  const [best] = await askWorker((remote) => remote.proposeFragments(samples, WANTED), task.signal);
  if (!best) return void known.set(rows, undefined);
  const searched = rows.length > 2 * SAMPLES.estimate ? sample : rows;
  return searchFor(molecules, { rows, anchor, fragment: best.fragment, searched }, task);
}

/** The label as it is known by now, which may be exact, or withdrawn. */
export function latestLabel({ rows }: Label): Label | undefined {
  return known.get(rows);
}

/** The label with its whole region searched, or nothing if the sample misled. */
export async function exactLabel(molecules: Molecules, { rows }: Label, task: Task): Promise<Label | undefined> {
  const label = known.get(rows);
  return label && label.searched !== rows ? searchFor(molecules, { ...label, searched: rows }, task) : label;
}

export interface Survey {
  readonly level: number;
  /** Without it, the whole map. */
  readonly view?: Bounds;
  /** It ends after the round in which it has found, or tried, so many. */
  readonly most?: { readonly labels: number; readonly regions: number };
}

const overlap = (a: Bounds, b: Bounds) =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

/** Yields the labels of a level, the largest regions first. The share in a large one is an estimate at first. */
export async function* surveyLabels(molecules: Molecules, map: Coordinates, survey: Survey, task: Task) {
  const { level, view, most = { labels: Infinity, regions: Infinity } } = survey;
  const waiting: Region[] = [];
  async function open(region: Region): Promise<void> {
    await breathe(task.signal);
    for (const part of await partsOf(region, task.signal)) {
      const [x, y] = [map.x[part.anchor], map.y[part.anchor]];
      if (part.level < level && (!view || overlap(view, part.bounds))) await open(part);
      else if (!view || overlap(view, { left: x, right: x, bottom: y, top: y })) waiting.push(part);
    }
  }
  await open(wholeFor(map));

  const attempt = async (region: Region) => ({ region, label: await labelOf(molecules, region, task) });
  let [found, tried] = [0, 0];
  while (waiting.length > 0 && found < most.labels && tried < most.regions) {
    const round = waiting.sort((a, b) => b.rows.length - a.rows.length).splice(0, ROUND);
    for await (const { region, label } of pipeline(round, computePool.size + 1, attempt)) {
      tried++;
      if (label) {
        found++;
        yield label;
      } else if (region.level < level + DEEPER) await open(region);
    }
    task.report({ stage: 'Labelling', fraction: tried / (tried + waiting.length) });
  }
}
