import { smilesAt, type MolblockChunk, type Molecules } from '../model/space.ts';

export async function packMolblocks(firstRow: number, molblocks: string[]): Promise<MolblockChunk> {
  const gzipped = new Blob([JSON.stringify(molblocks)]).stream().pipeThrough(new CompressionStream('gzip'));
  return { firstRow, count: molblocks.length, blob: await new Response(gzipped).blob() };
}

export async function unpackMolblocks({ blob }: MolblockChunk): Promise<string[]> {
  return (await new Response(blob.stream().pipeThrough(new DecompressionStream('gzip'))).json()) as string[];
}

function chunkHolding(chunks: readonly MolblockChunk[], row: number): MolblockChunk | undefined {
  for (let low = 0, high = chunks.length; low < high;) {
    const middle = (low + high) >> 1;
    const chunk = chunks[middle];
    if (row < chunk.firstRow) high = middle;
    else if (row >= chunk.firstRow + chunk.count) low = middle + 1;
    else return chunk;
  }
  return undefined;
}

/** Each structure as it came: its molblock if it had one, else its SMILES. */
export async function originalStructures(molecules: Molecules, rows: Uint32Array): Promise<string[]> {
  const opened = new Map<MolblockChunk, string[]>();
  const structures: string[] = [];
  for (const row of rows) {
    const sourceRow = molecules.rows[row];
    const chunk = chunkHolding(molecules.source.molblocks, sourceRow);
    if (!chunk) {
      structures.push(smilesAt(molecules, row));
      continue;
    }
    const molblocks = opened.get(chunk) ?? (await unpackMolblocks(chunk));
    opened.set(chunk, molblocks);
    structures.push(molblocks[sourceRow - chunk.firstRow]);
  }
  return structures;
}
