// Similarity search, by any measure.

import { featuresPhrase } from '../../methods/features/index.ts';
import { metricFor, type Measure } from '../../methods/measure.ts';
import { comparisonOf } from '../../methods/metrics/index.ts';
import { allRows, gather, rowsWith } from '../../model/arrays.ts';
import { can, demand } from '../../model/contents.ts';
import { valuesFrom } from '../../model/features/own-features.ts';
import { takeVectors } from '../../model/features/vectors.ts';
import { best, ranked } from '../../model/ranking.ts';
import { HIT, meets, OPEN, type Cut, type SimilarityQuery } from '../../model/search/search.ts';
import { smilesAt, type Molecules, type Space } from '../../model/space.ts';
import { quietly, type Task } from '../../model/task.ts';
import { computeOne, reactionKeysOf } from '../chemistry.ts';
import { scan } from '../scan.ts';
import { comparedOf } from '../vectors/compared.ts';
import { vectorOfStructure } from '../vectors/index.ts';
import { matrixOf } from '../vectors/own.ts';
import { bitCandidates, bitScores, suitsBitScan, type Matches } from './bit-similarity.ts';
import { searchStructures } from './structures.ts';

type Probe = Pick<SimilarityQuery, 'text' | 'row'>;

async function rowsOfMolecule(molecules: Molecules, text: string, task: Task): Promise<Uint32Array> {
  const verdicts = new Uint8Array(molecules.rows.length).fill(OPEN);
  await searchStructures(molecules, { kind: 'exact', text, chiral: true }, verdicts, task);
  return rowsWith(verdicts, HIT);
}

async function rowOfMolecule(molecules: Molecules, text: string, task: Task): Promise<number> {
  return (await rowsOfMolecule(molecules, text, task)).at(0) ?? -1;
}

async function rowOfPose(molecules: Molecules, text: string, task: Task): Promise<number> {
  const rows = await rowsOfMolecule(molecules, text, task);
  if (rows.length === 1) return rows[0];
  const fault =
    rows.length === 0 ? 'is not in this space, so it has no pose' : `has ${rows.length} poses in this space`;
  throw new Error(`The query ${fault}. Choose a reference in the Shape tab, or compare by other features.`);
}

async function rowOfReaction(reactions: Molecules, text: string, task: Task): Promise<number> {
  const reaction = await computeOne(text, (remote, one) => remote.reactionSmiles(one), task);
  const key = await computeOne(reaction, (remote, one) => remote.reactionKeys(one), task);
  return (await reactionKeysOf(reactions, task)).indexOf(key);
}

/** Only a molecule of the space has values in its columns, own features or a pose. */
async function rowInSpace(space: Space, { features }: Measure, { text, row = space.size }: Probe, task: Task) {
  const { molecules, size } = space;
  if (row < size && smilesAt(molecules, row) === text) return row;
  const find = can(space, 'react') ? rowOfReaction : features.kind === 'shape' ? rowOfPose : rowOfMolecule;
  const found = await find(molecules, text, quietly(task));
  if (found >= 0) return found;
  const lacking = features.kind === 'own' ? featuresPhrase(features) : 'the columns';
  throw new Error(`The query is not in this space, so it has no values in ${lacking}. Compare by other features.`);
}

async function prepare(space: Space, measure: Measure, probe: Probe, task: Task) {
  demand(space, 'liken');
  const { features } = measure;
  const matrix = matrixOf([space], measure);
  if (matrix) {
    const row = await rowInSpace(space, measure, probe, task);
    return { plain: () => Promise.resolve(valuesFrom(matrix, row)), descending: matrix.holds === 'similarity' };
  }
  const isOfSpace = ['columns', 'own', 'shape'].includes(features.kind);
  // A faulty query should fail before a long wait for the features.
  const outside = isOfSpace ? undefined : await vectorOfStructure(space, features, probe.text, task);
  const vectors = await comparedOf([space], features, task);
  const query = outside ?? takeVectors(vectors, Uint32Array.of(await rowInSpace(space, measure, probe, task)));
  const comparison = comparisonOf(metricFor(measure, vectors.kind), vectors.width);
  const fast =
    vectors.kind === 'bit' && query.kind === 'bit' && suitsBitScan(vectors)
      ? { vectors, query: query.bits, comparison, signal: task.signal }
      : undefined;
  return { fast, plain: () => scan(vectors, measure, query, task), descending: comparison.type === 'similarity' };
}

/** The metric's own value, from the query to every row. */
export async function scoresOfAll(space: Space, measure: Measure, probe: Probe, task: Task): Promise<Float64Array> {
  const { fast, plain } = await prepare(space, measure, probe, task);
  return fast ? bitScores(fast) : plain();
}

/** Best first, and ties to the earlier row. */
export async function bestMatches(
  space: Space,
  measure: Measure,
  probe: Probe,
  cut: Cut,
  task: Task,
): Promise<Matches> {
  const { fast, plain, descending } = await prepare(space, measure, probe, task);
  const { rows, scores } = fast ? await bitCandidates(fast, cut) : { rows: allRows(space.size), scores: await plain() };
  const { threshold, limit } = cut;
  const all = allRows(rows.length);
  const passing = threshold === undefined ? all : all.filter((i) => meets(scores[i], threshold, descending));
  const order = limit === undefined ? ranked(passing, scores, descending) : best(passing, scores, descending, limit);
  return { rows: gather(rows, order), scores: gather(scores, order) };
}
