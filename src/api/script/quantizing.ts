// `molscape.quantizer`: the product quantiser and PQk-means on plain arrays. See docs/scripting.md.

import { faultOf } from '../../engine/vectors/custom.ts';
import type { Vectors } from '../../model/features/vectors.ts';
import { VectorsBuilder } from '../../model/features/vectors-builder.ts';
import { clusterCount, quantizerFault, type LibraryModel, type Quantizer } from '../../model/library/quantizer.ts';
import { refuseUnknownOptions, resolveParameters, seed as seedParameter } from '../../model/parameters.ts';
import { breathe, type Task } from '../../model/task.ts';
import { readModel } from '../library/library.ts';
import { wholeNumber } from '../options.ts';
import { CONTROL_OPTIONS, type Control, type Page } from '../page.ts';
import { eachRow } from '../rows.ts';

type Rows = readonly ArrayLike<number>[];
interface Seeded extends Control {
  readonly seed?: number;
}

const engine = () => import('../../engine/quantizing.ts');
const seedOf = ({ seed }: Seeded) => resolveParameters({ seed: seedParameter }, { seed }).seed;

async function checkedVectors(rows: Rows, { signal }: Task, width?: number): Promise<Vectors> {
  if (!Array.isArray(rows as unknown)) throw new Error('The vectors must be an array with one array of numbers each.');
  let builder: VectorsBuilder | undefined;
  for (let row = 0; row < rows.length; row++) {
    if (row % 256 === 0) await breathe(signal);
    const fault = faultOf(rows[row], builder?.width);
    if (fault) throw new Error(`The vectors have ${fault} in row ${row}.`);
    (builder ??= new VectorsBuilder(rows.length, rows[row].length, 'bit')).addDense(Float64Array.from(rows[row]));
  }
  return (builder ?? new VectorsBuilder(0, width ?? 1, 'bit')).finish();
}

/** A copy. Plain arrays will do, so that a quantiser can come from JSON. */
function checkedQuantizer(given: Quantizer): Quantizer {
  if (!(given?.bounds?.length > 0 && given.centroids?.length > 0))
    throw new Error('A quantiser is { width, m, bounds, centroids }, as fit() gives it.');
  const { width, m, bounds, centroids } = given;
  const quantizer = { width, m, bounds: Uint32Array.from(bounds), centroids: Float32Array.from(centroids) };
  const fault = quantizerFault(quantizer);
  if (fault) throw new Error(`This quantiser is not valid: ${fault}.`);
  return quantizer;
}

/** A copy. */
function checkedCodes(what: string, { m }: Quantizer, given: ArrayLike<number>): Uint8Array {
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  const codes = new Uint8Array(isList ? given : []);
  if (isList && codes.length % m === 0 && (given instanceof Uint8Array || codes.every((byte, i) => byte === given[i])))
    return codes;
  throw new Error(`The ${what} must be one flat array of whole numbers from 0 to 255, with ${m} for each.`);
}

export function quantizerInterface(page: Page) {
  function run<T>(options: Control, known: readonly string[], work: (task: Task) => Promise<T>): Promise<T> {
    refuseUnknownOptions(options, [...known, ...CONTROL_OPTIONS]);
    return page.run('Quantiser', work, options);
  }

  return {
    async fit(vectors: Rows, options: Seeded & { m?: number } = {}): Promise<Quantizer> {
      const request = { m: options.m, seed: seedOf(options) };
      return run(options, ['m', 'seed'], async (task) =>
        (await engine()).fitQuantizer(await checkedVectors(vectors, task), request, task),
      );
    },

    async transform(given: Quantizer, vectors: Rows, options: Control = {}): Promise<Uint8Array> {
      const quantizer = checkedQuantizer(given);
      return run(options, [], async (task) =>
        (await engine()).encode(quantizer, await checkedVectors(vectors, task, quantizer.width), task),
      );
    },

    async inverseTransform(given: Quantizer, bytes: ArrayLike<number>, options: Control = {}): Promise<Float64Array[]> {
      const quantizer = checkedQuantizer(given);
      const [codes, m] = [checkedCodes('codes', quantizer, bytes), quantizer.m];
      const { decode } = await engine();
      const decoded = (row: number) => decode(quantizer, codes.subarray(m * row, m * (row + 1))).values;
      return run(options, [], (task) => eachRow(codes.length / m, task, decoded));
    },

    async fitCenters(given: Quantizer, bytes: ArrayLike<number>, options: Seeded & { k?: number } = {}) {
      const quantizer = checkedQuantizer(given);
      const codes = checkedCodes('codes', quantizer, bytes);
      const request = { k: wholeNumber('The option "k"', options.k), seed: seedOf(options) };
      const centers = await run(options, ['k', 'seed'], async (task) =>
        (await engine()).fitCenters(quantizer, codes, request, task),
      );
      return { quantizer, centers, k: centers.length / quantizer.m };
    },

    async predict(
      model: Pick<LibraryModel, 'quantizer' | 'centers'>,
      bytes: ArrayLike<number>,
      options: Control & { n?: number } = {},
    ) {
      if (!model?.centers?.length) throw new Error('predict() takes a model, as fitCenters() or readModel() gives it.');
      const quantizer = checkedQuantizer(model.quantizer);
      const [centers, codes] = [
        checkedCodes('centres', quantizer, model.centers),
        checkedCodes('codes', quantizer, bytes),
      ];
      const n = wholeNumber('The option "n"', options.n ?? 1);
      return run(options, ['n'], async (task) => (await engine()).nearestCenters(quantizer, centers, codes, n, task));
    },

    async readModel(file: Blob, options: Control = {}) {
      if (!(file instanceof Blob)) throw new Error('readModel() takes a Blob or a File.');
      const model = await run(options, [], () => readModel(file));
      return { ...model, k: clusterCount(model) };
    },
  };
}
