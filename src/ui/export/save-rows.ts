import { contentsOf } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { countOf } from '../../model/wording.ts';
import { exportFormats, exportSheet, exportSome, type ExportOptions } from '../../state/export.ts';
import { showError } from '../../state/notices.ts';
import { chosenRows, rowsOf } from '../../state/selection.ts';
import { saveFile } from '../shared/save-file.ts';

function scopeOf(sheet: Sheet) {
  if (rowsOf(sheet).selected.length > 0) return 'selected';
  return chosenRows(sheet).length < sheet.space.size ? 'filtered' : 'all';
}

/** Which molecules an export takes, in words. */
export function scopeCaption(sheet: Sheet): string {
  const { length } = chosenRows(sheet);
  const { one, many } = contentsOf(sheet.space);
  const isPartial = sheet.searches?.some(({ state }) => state !== 'done');
  const caption = {
    selected: countOf(length, `selected ${one}`, `selected ${many}`),
    filtered: `${countOf(length, one, many)} passing the filters`,
    all: `The whole space: ${countOf(length, one, many)}`,
  }[scopeOf(sheet)];
  return isPartial ? `${caption}, from a search that has not finished` : caption;
}

/** The space's name without the extensions of the file that it came from. */
export function stemOf({ space }: Pick<Sheet, 'space'>): string {
  return space.name.replace(/(\.([a-z][a-z\d]{1,3}|parquet))+$/i, '');
}

export function fileNameOf(sheet: Sheet, format: string, { gzip, chunkSize, splitBy }: ExportOptions): string {
  const isEach = exportFormats.some(({ id, holdsOne }) => id === format && holdsOne) && chosenRows(sheet).length > 1;
  const extension = isEach || chunkSize !== undefined || splitBy !== undefined ? 'zip' : gzip ? `${format}.gz` : format;
  return `${stemOf(sheet)}-${scopeOf(sheet)}.${extension}`;
}

export function saveRows(sheet: Sheet, format: string, options: ExportOptions = {}): void {
  exportSheet(sheet, format, options).then(
    (blob) => saveFile(blob, fileNameOf(sheet, format, options)),
    showError('Could not export'),
  );
}

/** Rows that a tool offers for export, whatever is selected or filtered. */
export interface Scope extends Pick<ExportOptions, 'splitBy' | 'folds'> {
  /** For the file's name. */
  readonly suffix: string;
  readonly rows: Uint32Array;
}

export function saveScope(sheet: Sheet, { suffix, rows, splitBy, folds }: Scope, format: string): void {
  exportSome(sheet.space, rows, format, { splitBy, folds }).then(
    (blob) => saveFile(blob, `${stemOf(sheet)}-${suffix}.${splitBy || folds ? 'zip' : format}`),
    showError('Could not export'),
  );
}
