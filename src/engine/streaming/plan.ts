import { unknownName } from '../../model/errors.ts';
import { folderNameOf } from '../../model/file-paths.ts';
import type { StreamOptions, StreamPlan } from '../../model/library/streaming.ts';
import { nameOfFiles } from '../loading/gather.ts';
import { withReader } from '../loading/reader.ts';
import { PART_SIZE } from './parts.ts';

/** Bytes of a molecule in a segment, besides its SMILES and id. */
const SCRATCH_BYTES = { mqn: 65, morgan: 125 };
/** Its bytes in a part, for each character of those and besides. */
const PART_BYTES = { character: 0.6, besides: 5 };
/** For files whose later records are larger, or pack more tightly, than their first. */
const MARGIN = 1.2;

async function freeBytes(): Promise<number | undefined> {
  const { quota, usage = 0 } = await navigator.storage.estimate();
  return quota === undefined ? undefined : Math.max(0, quota - usage);
}

export async function plan(files: readonly File[], options: StreamOptions, signal: AbortSignal): Promise<StreamPlan> {
  const { structureColumn, idColumn, model, folder } = options;
  const { reading, records, isCounted, charactersEach } = await withReader(
    files,
    { structureColumn, idColumn },
    signal,
    async (reader) => ({ ...(await reader.survey()), reading: await reader.reading() }),
  );
  // The reader itself would say so only at the end of the input.
  for (const [role, name] of Object.entries({ structure: structureColumn, id: idColumn })) {
    if (name !== undefined && !reading.columnNames.includes(name))
      throw unknownName(`${role} column`, name, reading.columnNames);
  }
  const libraryBytes = Math.round(records * (PART_BYTES.character * charactersEach + PART_BYTES.besides));
  const scratchEach = charactersEach + SCRATCH_BYTES[model?.features ?? options.features ?? 'mqn'];
  // Segments go as their parts come.
  const atOnce = Math.min(records, 2 * PART_SIZE.records) * scratchEach;
  const most = model ? libraryBytes + atOnce : records * scratchEach + Math.min(libraryBytes, atOnce);
  return {
    name: options.name?.trim() || folderNameOf(files) || nameOfFiles(files),
    reading,
    records,
    isCounted,
    libraryBytes,
    neededBytes: Math.round(MARGIN * most),
    freeBytes: folder ? undefined : await freeBytes(),
  };
}
