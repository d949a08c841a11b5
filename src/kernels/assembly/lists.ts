// The lists of best neighbours, which both search kernels improve.

/** The metric's formula, from `comparison.ts`. A kernel calls it only for the few pairs that pass its screen. */
@external("metric", "distance")
export declare function distanceOf(first: f64, second: f64, common: f64): f64;

@external("pairs", "report")
declare function report(row: u32, other: u32, distance: f64): void;

/** See `ROLES` in `shards.ts`. */
export const enum Role { Best, Closed, Tally, Report }

/** 32-bit fields, which `ListKernel` writes in this order. A kernel's own fields follow. */
@unmanaged
export class Lists {
  size: i32;
  k: i32;
  role: Role;
  /** u32: each molecule's row in its space. */
  rows: usize;
  /** u32 and f64, k a molecule, nearest first. An empty place is infinitely far. */
  bestRows: usize;
  bestDistances: usize;

  @inline
  rowOf(index: i32): u32 {
    return load<u32>(this.rows + 4 * index);
  }

  @inline
  worstOf(index: i32): f64 {
    return load<f64>(this.bestDistances + 8 * (index * this.k + this.k - 1));
  }

  /** Puts a neighbour in its place in a molecule's list, and says whether it was new and near enough. */
  @inline
  offer(index: i32, row: u32, distance: f64): bool {
    if (this.role != Role.Best) {
      this.note(index, row, distance);
      return false;
    }
    const k = this.k;
    const rows = this.bestRows + 4 * index * k;
    const distances = this.bestDistances + 8 * index * k;
    let place = k;
    for (; place > 0; place--) {
      const rival = load<f64>(distances + 8 * (place - 1));
      if (rival < distance) break;
      if (rival > distance) continue;
      const rivalRow = load<u32>(rows + 4 * (place - 1));
      if (rivalRow == row) return false;
      if (rivalRow < row) break;
    }
    if (place == k || row == this.rowOf(index)) return false;
    for (let later = k - 1; later > place; later--) {
      store<f64>(distances + 8 * later, load<f64>(distances + 8 * (later - 1)));
      store<u32>(rows + 4 * later, load<u32>(rows + 4 * (later - 1)));
    }
    store<f64>(distances + 8 * place, distance);
    store<u32>(rows + 4 * place, row);
    return true;
  }

  note(index: i32, row: u32, distance: f64): void {
    if (distance > this.worstOf(index)) return;
    if (this.role == Role.Report) report(this.rowOf(index), row, distance);
    else store<u32>(this.bestRows + 4 * index, load<u32>(this.bestRows + 4 * index) + 1);
  }
}
