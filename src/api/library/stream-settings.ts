import {
  defaultM,
  FEATURE_WIDTHS,
  MOST_CLUSTERS,
  mostSubVectors,
  type LibraryModel,
} from '../../model/library/quantizer.ts';
import type { StreamOptions } from '../../model/library/streaming.ts';
import { resolveParameters, seed, type ParameterSet } from '../../model/parameters.ts';

const CHOICE = {
  features: { type: 'choice', label: 'Features', help: '', default: 'mqn', options: { mqn: 'MQN', morgan: 'Morgan' } },
} satisfies ParameterSet;

const upTo = (max: number, usual: number) =>
  ({ type: 'integer', label: '', help: '', default: usual, min: 1, max }) as const;

function settledBy({ features, seed: trainedWith, quantizer: { m }, centers }: LibraryModel, options: StreamOptions) {
  const settled = { k: centers.length / m, m, seed: trainedWith, features };
  for (const [name, value] of Object.entries(settled)) {
    const given: unknown = Reflect.get(options, name) ?? value;
    if (given !== value)
      throw new Error(`The model has ${name} = ${value}, so that option cannot be ${JSON.stringify(given)}.`);
  }
  return settled;
}

/** With the defaults filled in. Whatever could fail after hours of reading fails here. */
export function settingsOf(options: StreamOptions) {
  const { k, m, model, structureColumn, idColumn, name, folder } = options;
  for (const [option, value] of Object.entries({ structureColumn, idColumn, name })) {
    if (value !== undefined && typeof value !== 'string') throw new Error(`The option "${option}" must be a string.`);
  }
  if (folder !== undefined && folder?.kind !== 'directory')
    throw new Error('The option "folder" must be a directory handle, as showDirectoryPicker() gives.');
  if (model) return { ...settledBy(model, options), structureColumn, idColumn };
  if (k === undefined || k === null) throw new Error('Give the number of clusters as the option "k", or a "model".');
  const features = resolveParameters(CHOICE, { features: options.features }).features as LibraryModel['features'];
  const width = FEATURE_WIDTHS[features];
  const parameters = { k: upTo(MOST_CLUSTERS, 1), m: upTo(mostSubVectors(width), defaultM(width)), seed };
  return { ...resolveParameters(parameters, { k, m, seed: options.seed }), features, structureColumn, idColumn };
}
