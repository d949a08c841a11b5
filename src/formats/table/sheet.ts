import { uniqueName } from '../../model/column.ts';
import { textAt, textCount, TextsBuilder } from '../../model/texts.ts';
import type { Warnings } from '../warnings.ts';

interface Description {
  readonly fileName: string;
  readonly format: string;
  /** Where the names of the columns come from: a header row, their positions, or the tags of SDF fields. */
  readonly naming: 'header' | 'position' | 'fields';
  /** Those known before any record is read. */
  readonly names: readonly string[];
  readonly structureColumn?: string;
  readonly delimiter?: string;
  readonly warnings: Warnings;
}

/** The cells of one file as packed text, kept until it is known which records were loaded. */
export class Sheet {
  readonly about: Description;
  readonly names: string[];
  rowCount = 0;
  /** A column ends at its last cell that is not empty. */
  readonly #columns = new Map<string, TextsBuilder>();
  readonly #titles = new TextsBuilder();

  constructor(about: Description) {
    this.about = about;
    this.names = [...about.names];
    for (const name of about.names) this.#columns.set(name, new TextsBuilder());
  }

  /** The cells are in the order of `names`. The structure is not kept. */
  addRow(cells: readonly string[]): void {
    const count = Math.min(cells.length, this.names.length);
    for (let i = 0; i < count; i++)
      if (this.names[i] !== this.about.structureColumn) this.#put(this.names[i], cells[i]);
    this.rowCount++;
  }

  addFields(title: string, fields: ReadonlyMap<string, string>): void {
    this.#titles.push(title);
    for (const [name, value] of fields) {
      if (!this.#columns.has(name)) this.#addColumn(name, [...fields.keys()]);
      this.#put(name, value);
    }
    this.rowCount++;
  }

  /** The name under which SDF titles stand beside the fields. */
  get titleName(): string {
    return uniqueName('Title', new Set(this.names));
  }

  /** Unpacks the given rows of a column, or of the titles for `titleName`. */
  cells(name: string, rows: Uint32Array): string[] {
    const texts = (this.#columns.get(name) ?? this.#titles).finish();
    const count = textCount(texts);
    return Array.from(rows, (row) => (row < count ? textAt(texts, row) : ''));
  }

  /** A late field goes before the known one that follows it in its record, which keeps the order of a sparse table. */
  #addColumn(name: string, recordNames: readonly string[]): void {
    const next = recordNames.slice(recordNames.indexOf(name)).find((each) => this.#columns.has(each));
    this.names.splice(next === undefined ? this.names.length : this.names.indexOf(next), 0, name);
    this.#columns.set(name, new TextsBuilder());
  }

  #put(name: string, cell: string): void {
    const column = this.#columns.get(name);
    if (!column || cell === '') return;
    while (column.count < this.rowCount) column.push('');
    column.push(cell);
  }
}
