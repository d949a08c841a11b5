// How many bits one query shares with each of very many bit vectors.
//
// Layout. Rows are sorted by popcount and cut into tiles of 8,192. A tile holds one column for each bit position, with a
// bit for each row that lacks it, and a last column that is always zero. Columns lie 1,088 bytes apart, not 1,024, so
// that they fall into different cache sets.
//
// Why it is fast. Only the columns of the query's own set bits are read, about 50 of 2,048, and they are added for 128
// rows at once as bit planes. The sums count misses, and start so high that one miss too many overflows. The rarest bits
// come first, so most groups of 128 have all overflowed half way through, and are left.

const TILE_ROWS = 8192;
const STRIDE = TILE_ROWS / 8 + 64;
const PLANES = memory.data(16 * 18, 64);

export const heapBase: usize = __heap_base;
export const tileRows = TILE_ROWS;
export const columnStride = STRIDE;

/** Writes a tile of `size` rows. `offsets` are u32, into the u16 positions at `bits`. */
export function fill(tile: usize, width: i32, offsets: usize, bits: usize, size: i32): void {
  memory.fill(tile, 0xff, STRIDE * width);
  memory.fill(tile + STRIDE * width, 0, STRIDE);
  for (let row = 0; row < size; row++) {
    for (let i = load<u32>(offsets + 4 * row), end = load<u32>(offsets + 4 * row, 4); i < end; i++) {
      const byte = tile + STRIDE * <usize>load<u16>(bits + 2 * i) + (row >> 3);
      store<u8>(byte, <i32>load<u8>(byte) & ~(1 << (row & 7)));
    }
  }
}

/** Adds two columns to a plane, and returns the carry. */
@inline
function add(plane: usize, a: v128, b: v128): v128 {
  const sum = v128.load(PLANES + 16 * plane), either = v128.xor(a, b);
  v128.store(PLANES + 16 * plane, v128.xor(either, sum));
  return v128.or(v128.and(a, b), v128.and(either, sum));
}

/** Adds the four columns whose u32 offsets are at `list`, and returns the carry into the third plane. */
@inline
function addFour(lanes: usize, list: usize): v128 {
  const twos = add(0, v128.load(lanes + load<u32>(list, 0)), v128.load(lanes + load<u32>(list, 4)));
  return add(1, twos, add(0, v128.load(lanes + load<u32>(list, 8)), v128.load(lanes + load<u32>(list, 12))));
}

/**
 * Writes a u32 row and a u32 count to `out` for each row of the tile that lacks at most `allowed` of the query's bits,
 * and returns how many those are. `list` holds the offsets of the query's columns, padded to a multiple of eight.
 */
export function scan(tile: usize, size: i32, list: usize, length: i32, allowed: i32, out: usize): i32 {
  const planes = max(3, 32 - clz(allowed));
  const start = (1 << planes) - 1 - allowed;
  let found = 0;
  for (let first = 0; first < size; first += 128) {
    const lanes = tile + (first >> 3);
    for (let plane = 0; plane < planes; plane++) v128.store(PLANES + 16 * plane, i32x4.splat(-((start >> plane) & 1)));
    let alive = i32x4.splat(-1);
    for (let at = list, end = list + 4 * length; at < end && v128.any_true(alive); at += 32) {
      const fours = addFour(lanes, at);
      let carry = add(2, fours, addFour(lanes, at + 16));
      for (let plane = 3; plane < planes; plane++) {
        const sum = v128.load(PLANES + 16 * plane);
        v128.store(PLANES + 16 * plane, v128.xor(sum, carry));
        carry = v128.and(sum, carry);
      }
      alive = v128.andnot(alive, carry);
    }
    if (!v128.any_true(alive)) continue;
    for (let half = 0; half < 2; half++) {
      let marks = <u64>(half == 0 ? i64x2.extract_lane(alive, 0) : i64x2.extract_lane(alive, 1));
      for (; marks; marks &= marks - 1) {
        const bit = ctz(marks);
        const row = first + 64 * half + <i32>bit;
        if (row >= size) break;
        let sum = 0;
        for (let plane = 0; plane < planes; plane++) {
          sum |= (<i32>(load<u64>(PLANES + 16 * plane + 8 * half) >> bit) & 1) << plane;
        }
        store<u32>(out + 8 * found, row);
        store<u32>(out + 8 * found++, sum - start, 4);
      }
    }
  }
  return found;
}
