// Reads files of any size in flat memory. Each record comes with its id, and no cell is kept once it is handed over.

import { allRows } from '../model/arrays.ts';
import { isUnreadable, Unreadable } from '../model/errors.ts';
import type { Bookmark, NamedBatch, StreamReading, Survey } from '../model/library/streaming.ts';
import { isForReactions, type ReadOptions, type RecordBatch } from '../model/records.ts';
import { stemOf } from './file-names.ts';
import { readFiles, warningOn, type AreStructures, type Findings } from './read.ts';
import { areNamedByFile, descriptionOf, idColumnOf, warningsOf } from './table/assemble.ts';
import type { Sheet } from './table/sheet.ts';

/** The first records of a file decide which column holds its ids. */
const SAMPLE_RECORDS = 2000;
/** A survey reads at least this much, unless the input ends first. */
const SURVEYED = { records: 50_000, characters: 20_000_000 };
/** What the SMILES of a molblock is taken to need. */
const USUAL_SMILES = 60;

/** In place of `titleName`, which changes if a field of that name turns up. */
const TITLE = Symbol('title');

/** A batch, with the rows of the sheet that hold its cells. */
interface Placed {
  readonly batch: RecordBatch;
  readonly sheet: Sheet;
  readonly rows: Uint32Array;
}

/** FNV-1a, over UTF-16 units. */
function hashed(digest: number, text: string): number {
  let hash = digest;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return Math.imul(hash ^ text.length, 0x01000193);
}

function explain(cause: unknown): never {
  if (cause instanceof Unreadable || !isUnreadable(cause)) throw cause;
  throw new Unreadable('A file can no longer be read. It may have been moved or changed. Choose it again.', { cause });
}

export class RecordStream {
  readonly #options: ReadOptions;
  readonly #batches: AsyncGenerator<NamedBatch, undefined>;
  readonly #idColumns = new Map<Sheet, string | typeof TITLE | undefined>();
  #bookmark: Bookmark = { read: 0, digest: 0x811c9dc5 };
  #areIdsFileNames: boolean | undefined;
  readonly #found: Findings = {
    sheets: [],
    skipped: [],
    // A drive that is unplugged must stop the run, not cost it the remaining files.
    onFailure({ error }) {
      if (isUnreadable(error)) throw error;
    },
  };

  constructor(files: File[], options: ReadOptions, areStructures: AreStructures) {
    this.#options = options;
    this.#batches = this.#name(readFiles(files, options, areStructures, this.#found));
  }

  /** The next records, or undefined at the end. The same files are always cut into the same batches. */
  async next(): Promise<NamedBatch | undefined> {
    return (await this.#batches.next().catch(explain)).value;
  }

  /** Passes over batches until at least `read` records are behind, or the input ends. */
  async skipTo(read: number): Promise<Bookmark> {
    while (this.#bookmark.read < read && (await this.next()));
    return this.#bookmark;
  }

  /** Uses up the start of the stream to judge the whole. */
  async survey(): Promise<Survey> {
    let [read, progress, characters, kept] = [0, 0, 0, 0];
    for (let batch = await this.next(); batch; batch = await this.next()) {
      // Bytes are taken in chunks, so only where progress moves is it known how many records they held.
      const isEnough = read >= SURVEYED.records || characters >= SURVEYED.characters;
      if (isEnough && progress > 0 && batch.progress > progress)
        return { records: Math.round(read / progress), isCounted: false, charactersEach: kept / read };
      for (const [i, { structure, text }] of batch.records.entries()) {
        characters += text.length;
        kept += batch.ids[i].length + (batch.notation === 'smiles' ? structure.length : USUAL_SMILES);
      }
      [read, progress] = [batch.bookmark.read, batch.progress];
    }
    return { records: read, isCounted: true, charactersEach: kept / (read || 1) };
  }

  /** How the files so far were understood. */
  reading(): StreamReading {
    const { sheets, skipped } = this.#found;
    const idColumn = [...this.#idColumns.values()].find((name) => typeof name === 'string');
    return { ...descriptionOf(sheets), idColumn, warnings: warningsOf(sheets, skipped.map(warningOn)) };
  }

  /** Holds batches back until it is known where their ids are. */
  async *#name(batches: AsyncIterable<RecordBatch>): AsyncGenerator<NamedBatch, undefined> {
    const { sheets } = this.#found;
    const held: Placed[] = [];
    for await (const batch of batches) {
      const sheet = sheets[sheets.length - 1];
      if (isForReactions(batch.notation)) {
        throw new Error(
          `"${sheet.about.fileName}" holds reactions, and a library is made of molecules. Open it as a space.`,
        );
      }
      const firstRow = sheet.rowCount - batch.records.length;
      held.push({ batch, sheet, rows: allRows(batch.records.length).map((row) => firstRow + row) });
      const mayAllBeSingle =
        this.#areIdsFileNames === undefined && sheet.rowCount === 1 && held.length < SAMPLE_RECORDS;
      if (sheet.rowCount >= SAMPLE_RECORDS) yield* this.#release(held.splice(0));
      else if (held[0].sheet !== sheet && !mayAllBeSingle) yield* this.#release(held.splice(0, held.length - 1));
    }
    yield* this.#release(held);
  }

  *#release(placed: readonly Placed[]): Generator<NamedBatch> {
    this.#areIdsFileNames ??= areNamedByFile(this.#found.sheets, this.#options);
    for (const { batch, sheet, rows } of placed) {
      const { read } = this.#bookmark;
      const ids = this.#cells(sheet, rows).map((cell, i) => cell || String(read + i + 1));
      let { digest } = this.#bookmark;
      batch.records.forEach(({ structure }, i) => (digest = hashed(hashed(digest, structure), ids[i])));
      this.#bookmark = { read: read + ids.length, digest };
      yield { ...batch, ids, fileName: sheet.about.fileName, bookmark: this.#bookmark };
    }
    for (const { sheet } of placed) sheet.forget();
  }

  #cells(sheet: Sheet, rows: Uint32Array): string[] {
    if (this.#areIdsFileNames && sheet.rowCount === 1) return [stemOf(sheet.about.fileName)];
    if (!this.#idColumns.has(sheet)) {
      const found = idColumnOf(sheet, allRows(sheet.rowCount), this.#options.idColumn);
      this.#idColumns.set(sheet, found === sheet.titleName ? TITLE : found);
    }
    const name = this.#idColumns.get(sheet);
    if (name === undefined) return Array<string>(rows.length).fill('');
    return sheet.cells(name === TITLE ? sheet.titleName : name, rows);
  }
}
