// Finds and reads some of a library's molecules. It runs in a worker.

import { textOf, type Cell } from '../../formats/grids/grid.ts';
import type { Batch, Cells, Field, Heading } from '../../formats/write.ts';
import { countBelow, gather } from '../../model/arrays.ts';
import { CLUSTER_ID, placeAmong } from '../../model/library/library.ts';
import { seededRandom } from '../../model/random.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import type { Folder } from '../../storage/library/folder.ts';
import type { Layout, Spans } from '../../storage/library/layout.ts';
import { PartFile } from '../../storage/library/part-file.ts';
import { pipeline } from '../pipeline.ts';

/** Some clusters, or a sample of them. */
export interface Choice {
  /** Ascending. */
  readonly ids: readonly number[];
  /** The molecules that the table of clusters gives them together. */
  readonly count: number;
  readonly sample?: { readonly n: number; readonly seed: number };
}

/** Some rows of one row group, ascending, with the cluster of each. */
export interface Hit {
  readonly part: number;
  readonly group: number;
  readonly rows: Uint32Array;
  readonly labels: Float64Array;
}

interface Group extends Pick<Hit, 'part' | 'group'> {
  readonly file: PartFile;
}

/** Reads under way at a time, which is as many connections as a browser opens to a host. */
export const READS = 6;
/** The footers that are kept, by their row groups, each of which takes about 2 kB. */
const MOST_CACHED_GROUPS = 50_000;

function overlaps(spans: Spans, ids: readonly number[]): boolean {
  return spans.some((least, at) => at % 2 === 0 && ids[countBelow(ids, least)] <= spans[at + 1]);
}

async function search({ file, part, group }: Group, ids: readonly number[]): Promise<[PartFile, Hit]> {
  const labels = await file.labels(group);
  const rows: number[] = [];
  labels.forEach((label, row) => placeAmong(ids, label) >= 0 && rows.push(row));
  return [file, { part, group, rows: Uint32Array.from(rows), labels: gather(labels, rows) }];
}

/** `n` of the numbers below `count`, each set as likely as any other (Floyd's algorithm), ascending. */
export function drawRanks(count: number, n: number, seed: number): Float64Array {
  const random = seededRandom(seed);
  const ranks = new Set<number>();
  for (let top = Math.max(0, count - n); top < count; top++) {
    // One draw has only 32 bits.
    const rank = Math.min(top, Math.floor((random() + random() / 2 ** 32) * (top + 1)));
    ranks.add(ranks.has(rank) ? top : rank);
  }
  return Float64Array.from(ranks).sort();
}

function cellsOf({ kind }: Field, cells: readonly Cell[]): Cells {
  return kind === 'text' ? cells.map(textOf) : Float64Array.from(cells, (cell) => (cell === '' ? NaN : Number(cell)));
}

export class LibraryReader {
  /** What its batches hold. The first field is the cluster. */
  readonly heading: Heading;
  readonly #folder: Folder;
  readonly #layout: Layout;
  /** The rows before each part. */
  readonly #starts = [0];
  readonly #files = new Map<number, PartFile>();
  #cachedGroups = 0;

  constructor(folder: Folder, layout: Layout) {
    this.#folder = folder;
    this.#layout = layout;
    this.heading = { idName: 'id', fields: [{ name: CLUSTER_ID, kind: 'number', isWhole: true }, ...layout.extras] };
    layout.parts.forEach(({ rows }, part) => this.#starts.push(this.#starts[part] + rows));
  }

  get parts(): number {
    return this.#layout.parts.length;
  }

  /** In the order of the files. `report` is told the share of them that has been searched. */
  batches(choice: Choice, report: (fraction: number) => void = () => {}): AsyncGenerator<Batch> {
    return pipeline(this.#hits(choice, report), READS, ([file, hit]) => this.#read(file, hit));
  }

  async read(hit: Hit): Promise<Batch> {
    return this.#read(await this.file(hit.part), hit);
  }

  /** A part's file, once it is seen to be the one that the library lists. */
  async file(part: number): Promise<PartFile> {
    const cached = this.#files.get(part);
    if (cached) return cached;
    const { path, rows, bytes } = this.#layout.parts[part];
    const file = await PartFile.open(this.#folder, path);
    if (file.rows !== rows || file.bytes !== bytes) {
      const [found, listed] = [file, { rows, bytes }].map(
        (each) => `${countOf(each.rows, 'row')} in ${countOf(each.bytes, 'byte')}`,
      );
      throw new Error(`The library’s file "${path}" has ${found}, but should have ${listed}. It has been changed.`);
    }
    // Every search passes over all parts in order, so a cache that dropped its oldest would never be hit.
    if (this.#cachedGroups < MOST_CACHED_GROUPS && !this.#files.has(part)) {
      this.#files.set(part, file);
      this.#cachedGroups += file.groups.length;
    }
    return file;
  }

  /** Those of a part that may hold some of the clusters. */
  async #groupsIn(part: number, ids: readonly number[]): Promise<Group[]> {
    const { spans } = this.#layout.parts[part];
    if (spans && !spans.some((each) => overlaps(each, ids))) return [];
    const file = await this.file(part);
    return [...file.groups.keys()]
      .filter((group) => overlaps(spans?.[group] ?? file.spanOf(group, CLUSTER_ID), ids))
      .map((group) => ({ file, part, group }));
  }

  /** One at a time, since a single file may be larger than memory. */
  async *#groups(ids: readonly number[], report: (fraction: number) => void): AsyncGenerator<Group> {
    let searched = 0;
    for await (const groups of pipeline(this.#layout.parts.keys(), READS, (part) => this.#groupsIn(part, ids))) {
      for (const [i, group] of groups.entries()) {
        report((searched + i / groups.length) / this.parts);
        yield group;
      }
      searched++;
    }
  }

  async *#hits({ ids, count, sample }: Choice, report: (fraction: number) => void): AsyncGenerator<[PartFile, Hit]> {
    const ranks = sample && drawRanks(count, sample.n, sample.seed);
    let seen = 0;
    for await (const [file, found] of pipeline(this.#groups(ids, report), READS, (group) => search(group, ids))) {
      const first = seen;
      seen += found.rows.length;
      const drawn = ranks?.slice(countBelow(ranks, first), countBelow(ranks, seen)).map((rank) => rank - first);
      const hit = drawn ? { ...found, rows: gather(found.rows, drawn), labels: gather(found.labels, drawn) } : found;
      if (hit.rows.length > 0) yield [file, hit];
    }
    if (seen === count) return;
    throw new Error(
      `The library’s files hold ${countOf(seen, 'molecule')} of these clusters, but should hold ${formatCount(count)}. They are damaged or have been changed.`,
    );
  }

  async #read(file: PartFile, { part, group, rows, labels }: Hit): Promise<Batch> {
    const { extras } = this.#layout;
    const names = ['smiles', 'id', ...extras.map(({ name }) => name)];
    const [smiles, ids, ...rest] = await Promise.all(names.map((name) => file.cells(group, name, rows)));
    const start = file.groups.slice(0, group).reduce((sum, size) => sum + size, this.#starts[part]);
    return {
      structures: smiles.map(textOf),
      ids: ids.map((id, i) => textOf(id) || String(start + rows[i] + 1)),
      values: [labels, ...rest.map((cells, at) => cellsOf(extras[at], cells))],
    };
  }
}
