import { expect, test } from 'vitest';
import { toolkit } from '../../chem/fixtures/toolkit.ts';
import { differenceCounts } from '../../chem/reactions/fingerprints.ts';
import reference from '../../chem/reactions/fixtures/reference.json';
import { comparer } from '../../kernels/comparison.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import { takeMeasure } from '../measure.ts';
import { comparisonOf } from '../metrics/index.ts';
import { resolveFeatures } from './index.ts';
import { reactionRow } from './reaction-rows.ts';

const { reactions } = reference;

test.each([...reference.differences.entries()])('difference counts %i are RDKit’s, with %j', (at, options) => {
  const { values } = resolveFeatures({ kind: 'reaction-difference', ...options });
  for (const { smiles, differences } of reactions) {
    const counts = [...differenceCounts(toolkit, smiles, values).value.entries()].filter(([, count]) => count !== 0);
    expect(Object.fromEntries(counts), smiles).toEqual(differences[at]);
  }
});

test.each([...reference.structurals.entries()])('structural bits %i are RDKit’s, with %j', (at, options) => {
  const features = resolveFeatures({ kind: 'reaction-structural', ...options });
  for (const { smiles, structurals } of reactions) {
    expect([...reactionRow(toolkit, smiles, features).value.bits], smiles).toEqual(structurals[at]);
  }
});

function tanimotos(direction) {
  const features = resolveFeatures({ kind: 'reaction-difference', direction });
  const builder = new VectorsBuilder(reactions.length, 4096, 'count');
  for (const { smiles } of reactions) {
    const { bits, counts } = reactionRow(toolkit, smiles, features).value;
    builder.addSparse(bits, counts);
  }
  const [vectors, comparison] = [builder.finish(), comparisonOf({ metric: 'tanimoto', metricValues: {} }, 4096)];
  return reactions.map((_, from) =>
    [...reactions.keys()].map(comparer(comparison, comparison.value, vectors, from, vectors)),
  );
}

test('Tanimoto ignores the signs as RDKit does, unless the direction is to count', () => {
  expect(tanimotos(false)).toEqual(reactions.map(({ tanimoto }) => tanimoto));
  expect(reactions[0].tanimoto[1]).toBeGreaterThan(0.9);
  expect(tanimotos(true)[0][1]).toBeLessThan(0.05);
});

test('a metric that needs the signs is refused', () => {
  expect(() => takeMeasure({ features: { kind: 'reaction-difference' }, metric: 'euclidean' })).toThrow(
    'Choose from "tanimoto", "dice", "tversky"',
  );
});
