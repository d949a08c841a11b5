import { expose } from 'comlink';
import type { Plan } from '../../formats/write.ts';
import { writeExport, type NextBatch } from '../../formats/writers/index.ts';
import type { Bytes } from '../../formats/writers/writer.ts';

/** The page gives the rows and keeps the bytes, so the worker holds only what it is working on. */
export interface ExportHost {
  readonly nextBatch: NextBatch;
  keep(bytes: Bytes): void;
}

const worker = {
  async write(plan: Plan, host: ExportHost) {
    const stream = await writeExport(plan, () => host.nextBatch());
    await stream.pipeTo(new WritableStream({ write: (bytes) => host.keep(bytes) }));
  },
};

export type ExportWorker = typeof worker;
expose(worker);
