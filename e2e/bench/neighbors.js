import asc from 'assemblyscript/asc';
import { readFileSync } from 'node:fs';

/** The plain scan's time is the same for every query, so it is timed on this many and scaled up. */
const SCANNED = 2000;

/** Core-seconds to find the 15 neighbours of all molecules in the newest space: ours, and a plain popcount scan's. */
export async function timeNeighbors(page) {
  const source = readFileSync(new URL('assembly/popcount.ts', import.meta.url), 'utf8');
  const { binary, error } = await asc.compileString(source, { optimizeLevel: 3, runtime: 'stub', noAssert: true });
  if (error) throw error;

  return page.evaluate(
    async ([bytes, scanned]) => {
      // A copy, which has no graph cached.
      const [space] = window.molscape
        .spaces()
        .at(-1)
        .chunks(2 ** 31);
      const dense = await space.features();
      let start = performance.now();
      const { rows, distances } = await space.neighbors({ k: 15 });
      const ours = ((performance.now() - start) * navigator.hardwareConcurrency) / 1000;

      const { memory, heapBase, scan } = (await WebAssembly.instantiate(new Uint8Array(bytes))).instance.exports;
      const rowsAt = 64 * Math.ceil(heapBase.value / 64);
      const resultsAt = rowsAt + 256 * space.size;
      const popcountsAt = resultsAt + 8 * 15 * scanned;
      memory.grow(Math.ceil((popcountsAt + 4 * space.size) / 65_536));
      const [packed, popcounts] = [new Uint8Array(memory.buffer, rowsAt), new Int32Array(memory.buffer, popcountsAt)];
      dense.forEach((bits, row) => {
        for (let bit = bits.indexOf(1); bit >= 0; bit = bits.indexOf(1, bit + 1)) {
          packed[256 * row + (bit >> 3)] |= 1 << (bit & 7);
          popcounts[row]++;
        }
      });
      const best = new Float64Array(memory.buffer, resultsAt, 15 * scanned);
      // Lets the browser's optimising compiler take over.
      for (let round = 0; round < 20; round++) {
        scan(rowsAt, popcountsAt, space.size, 5, resultsAt);
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      best.fill(0);
      start = performance.now();
      scan(rowsAt, popcountsAt, space.size, scanned, resultsAt);
      const plain = ((performance.now() - start) * space.size) / scanned / 1000;

      if (best.some((similarity, i) => 1 - similarity !== distances[Math.floor(i / 15)][i % 15])) {
        throw new Error('The kernel and the plain scan disagree.');
      }
      return { ours, plain, rows: JSON.stringify(rows.map((list) => [...list])) };
    },
    [[...binary], SCANNED],
  );
}
