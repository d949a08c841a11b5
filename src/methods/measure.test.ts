import { expect, test } from 'vitest';
import { measureOptions, takeMeasure } from './measure.ts';

test.each([
  [{}, 'tanimoto'],
  [{ kind: 'atompair', counts: true }, 'tanimoto'],
  [{ kind: 'maccs', counts: false }, 'tanimoto'],
  [{ kind: 'mqn' }, 'manhattan'],
  [{ kind: 'descriptors' }, 'euclidean'],
  [{ kind: 'columns', names: ['pKi'] }, 'euclidean'],
])('%j is compared by %s, and survives JSON', (features, metric) => {
  const [measure, rest] = takeMeasure({ features, k: 3 });
  expect([measure.metric, rest]).toEqual([metric, { k: 3 }]);
  expect(takeMeasure(JSON.parse(JSON.stringify(measureOptions(measure))))).toEqual([measure, {}]);
});

test('only Tversky takes the weights', () => {
  expect(takeMeasure({ metric: 'tversky', alpha: 1 })[0].metricValues).toEqual({ alpha: 1, beta: 0.5 });
  expect(takeMeasure({ metric: 'dice', alpha: 1 })).toEqual(takeMeasure({ metric: 'dice' }));
  expect(() => takeMeasure({ alpha: 1 })).toThrow('needs the metric "tversky"');
});

test('a function stays out of clones and JSON', () => {
  const featurize = () => [1];
  const [measure] = takeMeasure({ features: featurize });
  expect(measure.features.featurize).toBe(featurize);
  expect(structuredClone(measure).features.featurize).toBeUndefined();
  expect(takeMeasure(JSON.parse(JSON.stringify(measureOptions(measure))))[0].features.kind).toBe('custom');
});

test.each([
  [{ features: { kind: 'descriptors' }, metric: 'tanimoto' }, /"tanimoto" does not suit.*"euclidean"/],
  [{ features: { counts: true }, metric: 'yule' }, /"yule" does not suit.*counts.*"dice"/],
  [{ features: { kind: 'maccs', counts: true } }, /"maccs" have no form with "counts".*"morgan"/],
  [{ features: { kind: 'columns', names: [] } }, /"names"/],
  [{ features: { kind: 'custom' } }, /"featurize"/],
  [{ features: 'morgan' }, /"features" must be an object/],
  [{ metric: 'tversky', beta: 2 }, /"beta"/],
])('refuses %j', (options, message) => {
  expect(() => takeMeasure(options)).toThrow(message);
});
