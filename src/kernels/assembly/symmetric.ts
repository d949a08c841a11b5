// Passes over a symmetric matrix, of which only the lower triangle is stored, row after row.
//
// Each entry is read once and serves both its row and its column, since these passes are bound by memory.

export const heapBase: usize = __heap_base;

/**
 * Subtracts v·wᵀ + w·vᵀ from the first `size` rows, and adds the product of the result with `u` to `product`. So one
 * pass ends a Householder reflection and begins the next. All is f64, and the triangle has its diagonal.
 */
export function reflect(matrix: usize, size: i32, v: usize, w: usize, u: usize, product: usize): void {
  for (let row: usize = 0; row < <usize>size * 8; row += 8) {
    const vRow = v128.load64_splat(v + row);
    const wRow = v128.load64_splat(w + row);
    const uRow = v128.load64_splat(u + row);
    let sums = f64x2.splat(0);
    let at: usize = 0;
    for (; at + 8 < row; at += 16) {
      const change = f64x2.add(f64x2.mul(vRow, v128.load(w + at)), f64x2.mul(wRow, v128.load(v + at)));
      const entries = f64x2.sub(v128.load(matrix + at), change);
      v128.store(matrix + at, entries);
      sums = f64x2.add(sums, f64x2.mul(entries, v128.load(u + at)));
      v128.store(product + at, f64x2.add(v128.load(product + at), f64x2.mul(entries, uRow)));
    }
    let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
    for (; at <= row; at += 8) {
      const change = load<f64>(v + row) * load<f64>(w + at) + load<f64>(w + row) * load<f64>(v + at);
      const entry = load<f64>(matrix + at) - change;
      store<f64>(matrix + at, entry);
      sum += entry * load<f64>(u + at);
      if (at < row) store<f64>(product + at, load<f64>(product + at) + entry * load<f64>(u + row));
    }
    store<f64>(product + row, sum);
    matrix += row + 8;
  }
}

/** Multiplies eight f32 vectors, interleaved, by a matrix of i16 whose diagonal is zero and is not stored. */
export function multiply(matrix: usize, size: i32, vectors: usize, products: usize): void {
  for (let row: usize = 0; row < <usize>size * 32; row += 32) {
    const low = v128.load(vectors + row);
    const high = v128.load(vectors + row, 16);
    let lowSum = f32x4.splat(0);
    let highSum = f32x4.splat(0);
    for (let at: usize = 0; at < row; at += 32) {
      const entry = f32x4.convert_i32x4_s(i32x4.shr_s(v128.load16_splat(matrix), 16));
      matrix += 2;
      lowSum = f32x4.add(lowSum, f32x4.mul(entry, v128.load(vectors + at)));
      highSum = f32x4.add(highSum, f32x4.mul(entry, v128.load(vectors + at, 16)));
      v128.store(products + at, f32x4.add(v128.load(products + at), f32x4.mul(entry, low)));
      v128.store(products + at, f32x4.add(v128.load(products + at, 16), f32x4.mul(entry, high)), 16);
    }
    v128.store(products + row, lowSum);
    v128.store(products + row, highSum, 16);
  }
}
