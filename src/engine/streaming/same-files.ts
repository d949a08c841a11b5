import { fullPathOf } from '../../model/file-paths.ts';
import { NeedsFiles, type StreamRun } from '../../model/library/streaming.ts';

type Listed = StreamRun['files'];

export function listOf(files: readonly File[]): Listed {
  return files.map((file) => ({ name: fullPathOf(file), size: file.size }));
}

/**
 * The files of a run among those given, in the run's order. A folder may have been renamed, or its files chosen one by
 * one. Their contents are compared as the run reads up to its checkpoint.
 */
export function sameFiles(wanted: Listed, given: readonly File[]): File[] {
  const keysOf = ({ name, size }: Listed[number]) =>
    [name, name.replace(/^[^/]*\//, ''), name.replace(/^.*\//, '')].map((path, loose) => `${loose} ${size} ${path}`);
  const byKey = new Map<string, File[]>();
  listOf(given).forEach((listed, i) => {
    for (const key of keysOf(listed)) byKey.set(key, [...(byKey.get(key) ?? []), given[i]]);
  });
  const taken = new Set<File>();
  return wanted.map((listed) => {
    const file = keysOf(listed)
      .flatMap((key) => byKey.get(key) ?? [])
      .find((each) => !taken.has(each));
    if (!file) throw new NeedsFiles(`"${listed.name}" is not among these files, or its size has changed.`);
    taken.add(file);
    return file;
  });
}
