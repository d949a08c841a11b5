import { describe, expect, test } from 'vitest';
import { faultOf } from '../model/parameters.ts';
import { clusterings } from './clusterings/index.ts';
import { descriptors } from './descriptors/index.ts';
import { featureKinds } from './features/index.ts';
import { metricsFor } from './metrics/index.ts';
import { pickers } from './pickers/index.ts';
import { projections } from './projections/index.ts';
import { splitters } from './splitters/index.ts';

const metrics = [...new Set([...metricsFor('bit'), ...metricsFor('shape')])];
const namesIn = (methods) => methods.flatMap(({ parameters }) => Object.keys(parameters));

/** A call's options are one flat object, so a parameter with one of these names would never reach its method. */
const OF_CALLS = ['method', 'features', 'metric', 'signal', 'onProgress'];
const OF_TOOLS = [...OF_CALLS, ...namesIn(metrics)];
/** A replay takes a string under one of these names for a column. */
const OF_COLUMNS = ['column', 'score', 'clusters', 'weights', 'stratify', 'target', 'activity', 'map'];

describe.each([
  ['features', featureKinds, ['kind', 'name', 'names']],
  ['metrics', metrics, [...OF_CALLS, 'k', 'n', 'radius', 'search', 'seed', 'threshold', 'limit']],
  ['descriptors', descriptors, []],
  ['projections', projections, [...OF_TOOLS, 'search', 'level']],
  ['clusterings', clusterings, [...OF_TOOLS, 'best', 'scan']],
  ['pickers', pickers, [...OF_TOOLS, 'n', 'first', 'best', 'owned', 'criteria']],
  ['splitters', splitters, [...OF_TOOLS, 'fractions', 'names', 'clustering', 'unseen', 'targets']],
])('%s', (_, methods, taken) => {
  test('have ids and labels of their own', () => {
    for (const key of ['id', 'label']) expect(new Set(methods.map((method) => method[key])).size).toBe(methods.length);
  });

  test('have parameters with free names and valid defaults', () => {
    for (const [name, parameter] of methods.flatMap(({ parameters = {} }) => Object.entries(parameters))) {
      expect([...taken, ...OF_COLUMNS]).not.toContain(name);
      expect(faultOf(parameter, parameter.default), name).toBeUndefined();
    }
  });
});
