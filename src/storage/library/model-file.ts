// A trained model as a file: a line of JSON, the centroids, the centres and a checksum. See docs/stored-formats.md.
// The same model always gives the same bytes, so the file's digest tells whether two libraries share one.

import * as v from 'valibot';
import { crc32 } from '../../model/crc32.ts';
import {
  CENTROIDS,
  FEATURE_WIDTHS,
  MOST_CLUSTERS,
  quantizerFault,
  type LibraryModel,
} from '../../model/library/quantizer.ts';
import { orDamaged, parseVersioned } from '../versions.ts';

const FORMAT = 'molscape-model';
const VERSION = 1;
/** Bytes. */
const LONGEST_HEADING = 4096;
const CHECKSUM = 4;

const whole = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const headingSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  features: v.picklist(['mqn', 'morgan']),
  seed: whole(0, 0xffffffff),
  bounds: v.array(whole(0, FEATURE_WIDTHS.morgan)),
  clusters: whole(1, MOST_CLUSTERS),
});

export function writeModel({ features, seed, quantizer, centers }: LibraryModel): Blob {
  const { m, bounds, centroids } = quantizer;
  const heading = {
    format: FORMAT,
    version: VERSION,
    features,
    seed,
    bounds: [...bounds],
    clusters: centers.length / m,
  };
  const line = new TextEncoder().encode(`${JSON.stringify(heading)}\n`);
  const end = line.length + centroids.byteLength + centers.length;
  const bytes = new Uint8Array(end + CHECKSUM);
  bytes.set(line);
  bytes.set(new Uint8Array(centroids.slice().buffer), line.length);
  bytes.set(centers, end - centers.length);
  new DataView(bytes.buffer).setUint32(end, crc32(bytes.subarray(0, end)), true);
  return new Blob([bytes], { type: 'application/octet-stream' });
}

async function parseModel(file: Blob, line: string): Promise<LibraryModel> {
  const { features, seed, clusters, ...heading } = parseVersioned('model', VERSION, headingSchema, line);
  const [width, m, bounds] = [FEATURE_WIDTHS[features], heading.bounds.length - 1, Uint32Array.from(heading.bounds)];
  const start = line.length + 1;
  const middle = start + 4 * CENTROIDS * width;
  const end = middle + m * clusters;
  if (file.size !== end + CHECKSUM) throw new Error(`it has ${file.size} bytes, and should have ${end + CHECKSUM}`);
  const buffer = await file.arrayBuffer();
  if (new DataView(buffer).getUint32(end, true) !== crc32(new Uint8Array(buffer, 0, end)))
    throw new Error('its checksum is wrong');
  const quantizer = { width, m, bounds, centroids: new Float32Array(buffer.slice(start, middle)) };
  const fault = quantizerFault(quantizer);
  if (fault) throw new Error(fault);
  const centers = new Uint8Array(buffer.slice(middle, end));
  const different = new Set<string>();
  for (let at = 0; at < centers.length; at += m) different.add(String.fromCharCode(...centers.subarray(at, at + m)));
  if (different.size < clusters) throw new Error('two clusters have the same centre');
  return { features, quantizer, centers, seed };
}

export async function readModel(file: Blob): Promise<LibraryModel> {
  const [line] = (await file.slice(0, LONGEST_HEADING).text()).split('\n');
  if (!line.includes(`"${FORMAT}"`))
    throw new Error('This file is not a Molscape model. Choose one that was saved from a library.');
  return orDamaged('model', 'Save it again from its library.', () => parseModel(file, line));
}
