import { sumOf, totalOf } from '../../model/arrays.ts';
import type { ClusterTable } from '../../model/library/library.ts';
import type { StreamRejection } from '../../model/library/streaming.ts';
import { encodeClusters } from './cluster-table.ts';
import type { WritableFolder } from './folder.ts';
import { CONTENTS, contentsText, digestOf, FORMAT, PATHS, SCRATCH, VERSION } from './manifest.ts';
import type { ListedFile, Manifest } from './manifest.ts';
import { encodePart, type PartRows } from './part-writer.ts';

/** All that is known of a share once its parts are written. */
export interface Ending extends Pick<Manifest, 'name' | 'parts' | 'rejected' | 'options' | 'warnings'> {
  readonly clusters: ClusterTable;
}

/** Writes the files of one run. Writing one again replaces it, so a run can resume from any earlier point. */
export class ShareWriter {
  readonly #folder: WritableFolder;
  readonly #id: string;
  readonly #modelFile: Blob;
  readonly #digest: Promise<string>;

  constructor(folder: WritableFolder, id: string, modelFile: Blob) {
    this.#folder = folder;
    this.#id = id;
    this.#modelFile = modelFile;
    this.#digest = digestOf(modelFile);
  }

  async #write(path: string, rows: number, contents: BlobPart): Promise<ListedFile> {
    const blob = new Blob([contents]);
    await this.#folder.write(path, blob);
    return { path, rows, bytes: blob.size };
  }

  async part(index: number, rows: PartRows): Promise<ListedFile> {
    return this.#write(PATHS.part(this.#id, index), rows.labels.length, await encodePart(rows, await this.#digest));
  }

  rejected(index: number, rejections: readonly StreamRejection[]): Promise<ListedFile> {
    const lines = rejections.map(
      ({ record, file, reason, text }) => `${JSON.stringify({ record, file, reason, text })}\n`,
    );
    return this.#write(PATHS.rejected(this.#id, index), lines.length, lines.join(''));
  }

  /** The manifest comes after all that it names, so a share that has one is whole. */
  async finish({ clusters, ...rest }: Ending): Promise<void> {
    const [folder, id, model] = [this.#folder, this.#id, await this.#digest];
    const [counted, written] = [sumOf(clusters.counts), totalOf(rest.parts, 'rows')];
    if (counted !== written) throw new Error(`The clusters hold ${counted} molecules, but the parts hold ${written}.`);
    const sums = clusters.sums.map(({ name }) => name);
    const tableFile = await encodeClusters(clusters);
    const table = await digestOf(tableFile);
    const manifest: Manifest = { format: FORMAT, version: VERSION, id, model, table, sums, ...rest };
    await folder.write(PATHS.model(model), this.#modelFile);
    await folder.write(PATHS.clusters(id), tableFile);
    await folder.write(PATHS.manifest(id), JSON.stringify(manifest, null, 2));
    await folder.write(CONTENTS, contentsText([PATHS.manifest(id)]));
  }

  tidy(): Promise<void> {
    return this.#folder.remove(SCRATCH);
  }
}
