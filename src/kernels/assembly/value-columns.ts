// Exact neighbours between two shards of counts or real numbers.
//
// Layout. Sixteen targets at a time are transposed into a block: a column of sixteen f64 for each position. Every
// query passes over it with sixteen sums in registers. A sum runs over the positions in order and in double precision,
// so it equals the plain loop's in `comparison.ts` to the last bit.
//
// Why it is fast. A sum of differences only grows, so a query leaves a block as soon as no pair could enter a list.
// The rows come sorted by closeness, so that the sixteen tend to fail together. A query of counts visits only the
// positions that it has. Each pair is visited once.

import { distanceOf, Lists } from './lists';

const LANES = 16;
const COLUMN_BYTES = 8 * LANES;
/** Positions between two looks at the bars. */
const STRETCH = 6;

const enum Term { Absolute, Square, Relative, Unequal }

const SUMS = memory.data(COLUMN_BYTES, 64);
const KEYS = memory.data(COLUMN_BYTES, 64);
/** The largest key that can enter each target's list. */
const BARS = memory.data(COLUMN_BYTES, 64);

export const heapBase: usize = __heap_base;

@unmanaged
class Shard extends Lists {
  /** f64: the entries of all vectors. */
  values: usize;
  /** u32: where each vector starts in `values`, with one more entry for the end. */
  starts: usize;
  /** u16: the position of each entry. Not read for dense vectors. */
  positions: usize;
  /** f64: each vector's own size. */
  sizes: usize;
  /** f64, padded by a block. From a common part c, a pair's key is shift + shift − c · scale · scale. */
  shifts: usize;
  scales: usize;
}

let block: usize = 0;
/** If set, the sums of all pairs go here, as f64, query by query. The lists are then left alone. */
let table: usize = 0;
let width = 0;
let isDense = false;
let sumsDifferences = false;
/** A key is the distance times `keyFactor`, and times the distance again if `keyIsSquared`. */
let keyFactor = 1.0;
let keyIsSquared = false;

@inline
function barOf(shard: Shard, index: i32): f64 {
  const worst = shard.worstOf(index);
  return worst * keyFactor * (keyIsSquared ? abs(worst) : 1.0) * (1.0 + 1e-9);
}

@inline
function apart(term: Term, x: v128, y: v128): v128 {
  if (term == Term.Unequal) return v128.and(f64x2.ne(x, y), f64x2.splat(1));
  const difference = f64x2.sub(x, y);
  if (term == Term.Square) return f64x2.mul(difference, difference);
  if (term == Term.Absolute) return f64x2.abs(difference);
  return v128.and(f64x2.ne(x, y), f64x2.div(f64x2.abs(difference), f64x2.add(f64x2.abs(x), f64x2.abs(y))));
}

@inline
function common(term: Term, x: v128, y: v128): v128 {
  if (term == Term.Square) return f64x2.mul(x, y);
  if (term == Term.Absolute) return f64x2.pmin(x, y);
  const shared = f64x2.sub(f64x2.splat(1), f64x2.mul(f64x2.splat(0.5), apart(term, x, y)));
  return v128.and(f64x2.ne(y, f64x2.splat(0)), shared);
}

@inline
function add(sum: v128, term: Term, differences: bool, x: v128, y: v128): v128 {
  return f64x2.add(sum, differences ? apart(term, x, y) : common(term, x, y));
}

@inline
function passes(key: v128, bar: v128, offset: usize): v128 {
  return f64x2.le(key, f64x2.pmax(bar, v128.load(BARS + offset)));
}

/** Fills `SUMS` for one query, unless it is clear on the way that no pair can pass. */
@inline
function sumBlock(term: Term, differences: bool, queries: Shard, query: i32): bool {
  const bar = f64x2.splat(barOf(queries, query));
  const start = load<i32>(queries.starts + 4 * query);
  const end = load<i32>(queries.starts + 4 * query, 4);
  const values = queries.values, positions = queries.positions, base = block, dense = differences || isDense;
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
  for (let entry = start; entry < end; ) {
    for (const stop = differences ? min(entry + STRETCH, end) : end; entry < stop; entry++) {
      const x = v128.load64_splat(values + 8 * entry);
      const column = base + COLUMN_BYTES * (dense ? entry - start : <i32>load<u16>(positions + 2 * entry));
      s0 = add(s0, term, differences, x, v128.load(column, 0));
      s1 = add(s1, term, differences, x, v128.load(column, 16));
      s2 = add(s2, term, differences, x, v128.load(column, 32));
      s3 = add(s3, term, differences, x, v128.load(column, 48));
      s4 = add(s4, term, differences, x, v128.load(column, 64));
      s5 = add(s5, term, differences, x, v128.load(column, 80));
      s6 = add(s6, term, differences, x, v128.load(column, 96));
      s7 = add(s7, term, differences, x, v128.load(column, 112));
    }
    if (!differences) break;
    const low = v128.or(v128.or(passes(s0, bar, 0), passes(s1, bar, 16)), v128.or(passes(s2, bar, 32), passes(s3, bar, 48)));
    const high = v128.or(v128.or(passes(s4, bar, 64), passes(s5, bar, 80)), v128.or(passes(s6, bar, 96), passes(s7, bar, 112)));
    if (!v128.any_true(v128.or(low, high))) return false;
  }
  v128.store(SUMS, s0, 0);
  v128.store(SUMS, s1, 16);
  v128.store(SUMS, s2, 32);
  v128.store(SUMS, s3, 48);
  v128.store(SUMS, s4, 64);
  v128.store(SUMS, s5, 80);
  v128.store(SUMS, s6, 96);
  v128.store(SUMS, s7, 112);
  return true;
}

/** Turns the common parts in `SUMS` into `KEYS`, and says whether any passes. */
@inline
function fillKeys(queries: Shard, query: i32, targets: Shard, first: i32): bool {
  const bar = f64x2.splat(barOf(queries, query));
  const shift = v128.load64_splat(queries.shifts + 8 * query);
  const scale = v128.load64_splat(queries.scales + 8 * query);
  let any = f64x2.splat(0);
  for (let offset = 0; offset < COLUMN_BYTES; offset += 16) {
    const scaled = f64x2.mul(f64x2.mul(v128.load(SUMS + offset), scale), v128.load(targets.scales + 8 * first + offset));
    const key = f64x2.sub(f64x2.add(shift, v128.load(targets.shifts + 8 * first + offset)), scaled);
    v128.store(KEYS + offset, key);
    any = v128.or(any, passes(key, bar, offset));
  }
  return v128.any_true(any);
}

@inline
function distanceFrom(sum: f64, own: Shard, ownIndex: i32, other: Shard, otherIndex: i32): f64 {
  if (sumsDifferences) return distanceOf(sum, 0, 0);
  return distanceOf(load<f64>(own.sizes + 8 * ownIndex), load<f64>(other.sizes + 8 * otherIndex), sum);
}

function score(queries: Shard, query: i32, targets: Shard, first: i32, end: i32): void {
  // Within one shard, a pair is scored only from its earlier molecule.
  for (let target = queries == targets ? max(first, query + 1) : first; target < end; target++) {
    const offset = 8 * (target - first);
    const sum = load<f64>(SUMS + offset);
    const key = sumsDifferences ? sum : load<f64>(KEYS + offset);
    if (key <= barOf(queries, query)) {
      queries.offer(query, targets.rowOf(target), distanceFrom(sum, queries, query, targets, target));
    }
    if (key <= load<f64>(BARS + offset)) {
      targets.offer(target, queries.rowOf(query), distanceFrom(sum, targets, target, queries, query));
      store<f64>(BARS + offset, barOf(targets, target));
    }
  }
}

/** Inlined with constants, so that each term has a loop of its own. */
@inline
function passOver(term: Term, differences: bool, queries: Shard, targets: Shard, first: i32, end: i32): void {
  for (let query = 0, count = queries == targets ? end : queries.size; query < count; query++) {
    if (!sumBlock(term, differences, queries, query)) continue;
    if (table) memory.copy(table + 8 * (query * targets.size + first), SUMS, 8 * (end - first));
    else if (differences || fillKeys(queries, query, targets, first)) score(queries, query, targets, first, end);
  }
}

@inline
function passByTerm(term: Term, differences: bool, queries: Shard, targets: Shard, first: i32, end: i32): void {
  if (term == Term.Absolute) passOver(Term.Absolute, differences, queries, targets, first, end);
  else if (term == Term.Square) passOver(Term.Square, differences, queries, targets, first, end);
  else if (term == Term.Relative) passOver(Term.Relative, differences, queries, targets, first, end);
  else passOver(Term.Unequal, differences, queries, targets, first, end);
}

function transpose(targets: Shard, first: i32, end: i32): void {
  memory.fill(block, 0, COLUMN_BYTES * width);
  for (let target = first; target < first + LANES; target++) {
    const offset = 8 * (target - first);
    store<f64>(BARS + offset, target < end ? barOf(targets, target) : -1);
    if (target >= end) continue;
    const start = load<i32>(targets.starts + 4 * target);
    for (let entry = start, stop = load<i32>(targets.starts + 4 * target, 4); entry < stop; entry++) {
      const position = isDense ? entry - start : <i32>load<u16>(targets.positions + 2 * entry);
      store<f64>(block + COLUMN_BYTES * position + offset, load<f64>(targets.values + 8 * entry));
    }
  }
}

/** Improves the lists of both shards, which may be the same one. `room` takes the block. */
export function search(queries: Shard, targets: Shard, room: usize, out: usize, columns: i32, term: Term, dense: bool, differences: bool): void {
  block = room;
  table = out;
  width = columns;
  isDense = dense;
  sumsDifferences = dense && differences;
  keyFactor = term == Term.Unequal ? <f64>columns : 1.0;
  keyIsSquared = differences && term == Term.Square;
  for (let first = 0; first < targets.size; first += LANES) {
    const end = min(first + LANES, targets.size);
    transpose(targets, first, end);
    if (sumsDifferences) passByTerm(term, true, queries, targets, first, end);
    else passByTerm(term, false, queries, targets, first, end);
  }
}
