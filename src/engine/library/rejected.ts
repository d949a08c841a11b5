import type { StreamRejection } from '../../model/library/streaming.ts';
import { folderAt } from '../../storage/library/folder.ts';
import type { OpenLibrary } from './threads.ts';

/** Bytes read from the start of a file. One may list a whole part's worth of records. */
const GLANCE = 1_000_000;

/** At most `most`, and fewer where the records are very long. */
export async function firstRejected({ place, shares }: OpenLibrary, most: number) {
  const folder = await folderAt(place);
  const lines: string[] = [];
  for (const { path, rows } of shares?.rejected ?? []) {
    const file = await folder.read(path);
    if (!file) throw new Error(`The library’s file "${path}" is missing.`);
    const whole = (await file.slice(0, GLANCE).text()).split('\n').slice(0, -1);
    lines.push(...whole.slice(0, most - lines.length));
    if (lines.length === most || whole.length < rows) break;
  }
  return lines.map((line) => JSON.parse(line) as StreamRejection);
}
