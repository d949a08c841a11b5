// Tells a feature file's format by its content, and hands it to its reader. Heavy libraries load when their format arrives.

import type { FeatureFile, FeatureReadOptions } from '../../model/features/own-features.ts';
import { Content } from '../bytes/content.ts';
import { inputOf } from '../bytes/input.ts';
import { Warnings } from '../warnings.ts';
import { readDelimited } from './delimited.ts';
import { readFps } from './fps.ts';
import { membersOfNpz, readNpy, readNpz } from './npy.ts';
import { withSquareAsMatrix } from './pairs.ts';
import { readPickle } from './pickle.ts';
import type { Features, Reading } from './reading.ts';
import { signatureOf, type Signature } from './signatures.ts';

const READERS: Record<Signature, (content: Content, reading: Reading) => Promise<Features>> = {
  npy: readNpy,
  npz: readNpz,
  pickle: readPickle,
  fps: readFps,
  hdf5: async (content, reading) => (await import('./hdf5.ts')).readHdf5(content, reading),
  parquet: async (content, reading) => (await import('./parquet.ts')).readParquet(content, reading),
};

/** `onProgress` is told each further hundredth that has been read. */
export async function readFeatures(
  file: File,
  options: FeatureReadOptions = {},
  onProgress?: (fraction: number) => void,
): Promise<FeatureFile> {
  let reported = 0;
  function report(fraction: number): void {
    if (fraction >= reported + 0.01) onProgress?.((reported = fraction));
  }
  const warnings = new Warnings();
  const content = new Content(inputOf(file), warnings);
  const reading = { fileName: file.name, allowance: content.input.allowance, options, warnings, report };
  const head = await content.head();
  const signature = signatureOf(head);
  if (!signature && String.fromCharCode(...head.subarray(0, 4)) === 'PK\x03\x04') {
    throw new Error(
      `"${file.name}" is a workbook, a PyTorch file or another zip archive. Save the features as CSV or .npz.`,
    );
  }
  const read = signature ? READERS[signature] : readDelimited;
  const features = withSquareAsMatrix(await read(content, reading), reading);
  return { ...features, warnings: warnings.sentences() };
}

/** The closer look that `glanceAt` asks for. */
export async function formatOfContainer(file: File): Promise<'features' | 'table' | undefined> {
  const content = new Content(inputOf(file), new Warnings());
  try {
    if (signatureOf(await content.head()) === 'npz') return (await membersOfNpz(content)) && 'features';
    return await (await import('./parquet.ts')).glanceAtParquet(content);
  } catch {
    // The reader of molecules meets the same fault, and explains it.
    return undefined;
  }
}
