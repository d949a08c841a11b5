import { vectorCount, type Vectors } from '../../model/features/vectors.ts';
import { Kinds, mixed, type Distinct } from './kinds.ts';

/** Row `i` has the entries `offsets[i] .. offsets[i + 1]`, and is zero elsewhere. */
export interface SparseRows {
  readonly offsets: Uint32Array;
  readonly positions: Uint16Array;
  readonly values: Float32Array;
}

/** Gives a function to call for each sub-vector in turn. Its answer lasts until the next call. */
function cutter(vectors: Vectors): (start: number, end: number) => SparseRows {
  const size = vectorCount(vectors);
  if (vectors.kind === 'real') {
    return (start, end) => {
      const offsets = new Uint32Array(size + 1);
      const [positions, values] = [new Uint16Array(size * (end - start)), new Float32Array(size * (end - start))];
      for (let row = 0, count = 0; row < size; offsets[++row] = count) {
        for (let i = start; i < end; i++) {
          positions[count] = i - start;
          values[count] = vectors.values[row * vectors.width + i];
          if (values[count] !== 0) count++;
        }
      }
      return { offsets, positions, values };
    };
  }
  const { offsets: ends, bits } = vectors;
  const counts = vectors.kind === 'count' ? vectors.counts : undefined;
  const [next, offsets] = [ends.slice(), new Uint32Array(size + 1)];
  const [positions, values] = [new Uint16Array(bits.length), new Float32Array(bits.length)];
  return (start, end) => {
    for (let row = 0, count = 0; row < size; offsets[++row] = count) {
      let i = next[row];
      for (const stop = ends[row + 1]; i < stop && bits[i] < end; i++) {
        if (bits[i] < start) continue;
        positions[count] = bits[i] - start;
        values[count++] = counts ? counts[i] : 1;
      }
      next[row] = i;
    }
    return { offsets, positions, values };
  };
}

function distinctRows({ offsets, positions, values }: SparseRows): Distinct {
  const words = new Int32Array(values.buffer);
  function equal(a: number, b: number): boolean {
    if (offsets[a + 1] - offsets[a] !== offsets[b + 1] - offsets[b]) return false;
    for (let i = offsets[a], j = offsets[b]; i < offsets[a + 1]; i++, j++)
      if (positions[i] !== positions[j] || words[i] !== words[j]) return false;
    return true;
  }
  const kinds = new Kinds(offsets.length - 1);
  for (let row = 0; row < offsets.length - 1; row++) {
    let hash = 1;
    for (let i = offsets[row]; i < offsets[row + 1]; i++) hash = mixed(hash, words[i] ^ positions[i]);
    kinds.add(row, mixed(hash, 0), equal);
  }
  return kinds.distinct;
}

function takeRows(all: SparseRows, rows: Uint32Array): SparseRows {
  const offsets = new Uint32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) offsets[i + 1] = offsets[i] + all.offsets[rows[i] + 1] - all.offsets[rows[i]];
  const [positions, values] = [new Uint16Array(offsets[rows.length]), new Float32Array(offsets[rows.length])];
  for (let i = 0; i < rows.length; i++) {
    for (let to = offsets[i], from = all.offsets[rows[i]]; to < offsets[i + 1]; to++, from++) {
      positions[to] = all.positions[from];
      values[to] = all.values[from];
    }
  }
  return { offsets, positions, values };
}

/** One sub-vector of many vectors, with a row for each kind. Of counts and bits there are often few. */
export interface SubVectors extends SparseRows, Distinct {
  readonly width: number;
}

export function* subVectorsOf(vectors: Vectors, bounds: Uint32Array): Generator<SubVectors> {
  const cut = cutter(vectors);
  for (let j = 0; j < bounds.length - 1; j++) {
    const all = cut(bounds[j], bounds[j + 1]);
    const distinct = distinctRows(all);
    yield { width: bounds[j + 1] - bounds[j], ...distinct, ...takeRows(all, distinct.firsts) };
  }
}
