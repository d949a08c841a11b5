// Exact neighbours between two shards of bit vectors, by counting bit columns.
//
// Layout. A shard holds molecules sorted by popcount, each as the list of its set bits. A query's list is padded
// with the index of a column that is always zero. 128 targets at a time are transposed into `BLOCK`: one 128-bit column
// for each fingerprint bit, 32 KB for 2,048 bits, which stays in the first-level cache while every query passes over it.
//
// Why it is fast. A query adds only the columns of its own set bits (about 50 of 2,048), with carry-save adders. The
// sums are bit-sliced: plane p holds bit p of all 128 intersection counts. Two bit-sliced comparisons then mark the
// few pairs that could enter the query's list or the target's, and only those are scored. Each pair is visited once.
// A query skips a block altogether where the popcounts alone rule out every need (see `bit-metric.ts`).

import { distanceBetween, needOf, useMetric, width } from './bit-metric';
import { Lists, Role } from './lists';

const LANES = 128;
const MOST_BITS = 65535;
/** Planes that live in registers. Queries with 127 or more set bits keep their further planes in `COUNTS`. */
const LOW_PLANES = 7;
const MOST_PLANES = 17;

const BLOCK = memory.data(16 * (MOST_BITS + 1), 64);
const COUNTS = memory.data(16 * MOST_PLANES, 64);
/** The need of each target, as an i32. */
const LANE_NEEDS = memory.data(4 * LANES, 64);
/** The same, bit-sliced and inverted. */
const TARGET_NEEDS = memory.data(16 * MOST_PLANES, 64);
/** The same for a query, in all lanes alike: eight planes for each need from 0 to 127. */
const QUERY_NEEDS = memory.data(16 * 8 * 128, 64);
/** Entry i has lanes i and above set. */
const LANES_FROM = memory.data(16 * (LANES + 1), 64);

export const heapBase: usize = __heap_base;

@unmanaged
class Shard extends Lists {
  /** u32: where each list starts in `bits`, with one more entry for the end. */
  offsets: usize;
  /** u16 */
  bits: usize;
}

/** u16: the queries' lists, each followed by eight times the zero column. */
let padded: usize = 0;
/** i32: the need of each query. */
let needs: usize = 0;

memory.fill(TARGET_NEEDS, 0xff, 16 * MOST_PLANES);
for (let need = 0; need < 128; need++) {
  for (let plane = 0; plane < LOW_PLANES; plane++) {
    v128.store(QUERY_NEEDS + 16 * (8 * need + plane), invertedBit(need, plane));
  }
}
for (let first = 0; first < LANES; first++) {
  for (let lane = first; lane < LANES; lane++) setLane(LANES_FROM + 16 * first, lane);
}

@inline
function invertedBit(value: i32, plane: i32): v128 {
  return i32x4.splat(((value >> plane) & 1) - 1);
}

@inline
function setLane(plane: usize, lane: i32): void {
  const address = plane + (lane >> 3);
  store<u8>(address, <i32>load<u8>(address) | (1 << (lane & 7)));
}

@inline
function offsetOf(shard: Shard, index: i32): i32 {
  return load<i32>(shard.offsets + 4 * index);
}

@inline
function popcountOf(shard: Shard, index: i32): i32 {
  return offsetOf(shard, index + 1) - offsetOf(shard, index);
}

@inline
function paddedList(queries: Shard, query: i32): usize {
  return padded + 2 * offsetOf(queries, query) + 16 * query;
}

function pad(queries: Shard): void {
  for (let query = 0; query < queries.size; query++) {
    const list = paddedList(queries, query);
    const bits = queries.bits + 2 * offsetOf(queries, query);
    const bytes = 2 * popcountOf(queries, query);
    for (let at = 0; at < bytes; at += 16) v128.store(list + at, v128.load(bits + at));
    v128.store(list + bytes, i16x8.splat(<i16>width));
  }
}

/** The carry of a + b + c. Chained over planes with an inverted b, it is also a ≥ b. */
@inline
function majority(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

@inline
function parity(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function setQueryNeed(queries: Shard, query: i32, leastTargetBits: i32): void {
  const at = needs + 4 * query;
  store<i32>(at, needOf(queries.worstOf(query), popcountOf(queries, query), leastTargetBits, load<i32>(at)));
}

/** Says whether the need can be met. */
@inline
function setTargetNeed(targets: Shard, target: i32, queryBits: i32): bool {
  const lane = target & (LANES - 1);
  const targetBits = popcountOf(targets, target);
  const need = needOf(targets.worstOf(target), targetBits, queryBits, load<i32>(LANE_NEEDS + 4 * lane));
  // Only the planes that differ from the lane's last need are touched.
  for (let changed = need ^ load<i32>(LANE_NEEDS + 4 * lane); changed; changed &= changed - 1) {
    const address = TARGET_NEEDS + 16 * ctz(changed) + (lane >> 3);
    store<u8>(address, <i32>load<u8>(address) ^ (1 << (lane & 7)));
  }
  store<i32>(LANE_NEEDS + 4 * lane, need);
  return need <= min(queryBits, targetBits);
}

/** Scores the marked lanes of the 64 from `first` on, from the planes in `COUNTS`. Says whether the query gained. */
function score(queries: Shard, query: i32, targets: Shard, first: i32, forQuery: u64, forTarget: u64, planes: i32): bool {
  const queryBits = popcountOf(queries, query);
  const counts = COUNTS + (first % LANES) / 8;
  let gained = false;
  for (let marks = forQuery | forTarget; marks; marks &= marks - 1) {
    const bit = ctz(marks);
    const target = first + <i32>bit;
    const targetBits = popcountOf(targets, target);
    let common = 0;
    for (let plane = 0; plane < planes; plane++) common |= (<i32>(load<u64>(counts + 16 * plane) >> bit) & 1) << plane;
    if ((forQuery >> bit) & 1) {
      if (queries.offer(query, targets.rowOf(target), distanceBetween(queryBits, targetBits, common))) gained = true;
    }
    if ((forTarget >> bit) & 1 && targets.offer(target, queries.rowOf(query), distanceBetween(targetBits, queryBits, common))) {
      setTargetNeed(targets, target, queryBits);
    }
  }
  return gained;
}

function transpose(targets: Shard, first: i32, end: i32): void {
  memory.fill(BLOCK, 0, 16 * (width + 1));
  for (let target = first; target < end; target++) {
    const bits = targets.bits + 2 * offsetOf(targets, target);
    for (let i = 0, count = popcountOf(targets, target); i < count; i++) {
      setLane(BLOCK + 16 * <usize>load<u16>(bits + 2 * i), target - first);
    }
  }
}

@inline
function column(bit: u32): v128 {
  return v128.load(bit << 4, BLOCK);
}

function carryIntoHighPlanes(carry: v128, planes: i32): void {
  for (let plane = LOW_PLANES; plane < planes; plane++) {
    const sum = v128.load(COUNTS + 16 * plane);
    v128.store(COUNTS + 16 * plane, v128.xor(sum, carry));
    carry = v128.and(sum, carry);
  }
}

/** The lanes whose low seven planes are at least the need whose planes are at `inverted`. */
@inline
function atLeast(inverted: usize, p0: v128, p1: v128, p2: v128, p3: v128, p4: v128, p5: v128, p6: v128): v128 {
  let enough = v128.or(p0, v128.load(inverted));
  enough = majority(p1, v128.load(inverted, 16), enough);
  enough = majority(p2, v128.load(inverted, 32), enough);
  enough = majority(p3, v128.load(inverted, 48), enough);
  enough = majority(p4, v128.load(inverted, 64), enough);
  enough = majority(p5, v128.load(inverted, 80), enough);
  return majority(p6, v128.load(inverted, 96), enough);
}

/** Passes the queries `from .. to`, which share one popcount, over the block of targets `first .. end`. */
function searchBlock(queries: Shard, from: i32, to: i32, targets: Shard, first: i32, end: i32): void {
  const queryBits = popcountOf(queries, from);
  const mostCommon = min(queryBits, popcountOf(targets, end - 1));
  const planes = max(LOW_PLANES, 32 - clz(queryBits + 1));
  const listBytes = 2 * ((queryBits + 7) & ~7);
  let targetsCanGain = false;
  for (let target = first; target < end && targets.role != Role.Closed; target++) {
    if (setTargetNeed(targets, target, queryBits)) targetsCanGain = true;
  }

  for (let query = from; query < to; query++) {
    const need = load<i32>(needs + 4 * query);
    if (!targetsCanGain && need > mostCommon) continue;

    let bits = paddedList(queries, query);
    let p0 = i32x4.splat(0), p1 = p0, p2 = p0, p3 = p0, p4 = p0, p5 = p0, p6 = p0;
    for (let plane = LOW_PLANES; plane < planes; plane++) v128.store(COUNTS + 16 * plane, p0);

    for (const stop = bits + listBytes; bits < stop; bits += 16) {
      let a = column(load<u16>(bits, 0)), b = column(load<u16>(bits, 2));
      let twosA = majority(a, b, p0);
      p0 = parity(a, b, p0);
      a = column(load<u16>(bits, 4)), b = column(load<u16>(bits, 6));
      let twosB = majority(a, b, p0);
      p0 = parity(a, b, p0);
      const foursA = majority(twosA, twosB, p1);
      p1 = parity(twosA, twosB, p1);

      a = column(load<u16>(bits, 8)), b = column(load<u16>(bits, 10));
      twosA = majority(a, b, p0);
      p0 = parity(a, b, p0);
      a = column(load<u16>(bits, 12)), b = column(load<u16>(bits, 14));
      twosB = majority(a, b, p0);
      p0 = parity(a, b, p0);
      const foursB = majority(twosA, twosB, p1);
      p1 = parity(twosA, twosB, p1);

      const carry8 = majority(foursA, foursB, p2);
      p2 = parity(foursA, foursB, p2);
      const carry16 = v128.and(p3, carry8);
      p3 = v128.xor(p3, carry8);
      const carry32 = v128.and(p4, carry16);
      p4 = v128.xor(p4, carry16);
      const carry64 = v128.and(p5, carry32);
      p5 = v128.xor(p5, carry32);
      if (planes > LOW_PLANES) inline.always(carryIntoHighPlanes(v128.and(p6, carry64), planes));
      p6 = v128.xor(p6, carry64);
    }

    let forQuery = atLeast(QUERY_NEEDS + 128 * (need & 127), p0, p1, p2, p3, p4, p5, p6);
    let forTarget = targetsCanGain ? atLeast(TARGET_NEEDS, p0, p1, p2, p3, p4, p5, p6) : i32x4.splat(0);
    for (let plane = LOW_PLANES; plane < planes; plane++) {
      const sum = v128.load(COUNTS + 16 * plane);
      forQuery = majority(sum, invertedBit(need, plane), forQuery);
      if (targetsCanGain) forTarget = majority(sum, v128.load(TARGET_NEEDS + 16 * plane), forTarget);
    }
    if (!v128.any_true(v128.or(forQuery, forTarget))) continue;

    // Within one shard, a pair is scored only from its earlier molecule.
    const firstLane = queries == targets ? max(0, query - first + 1) : 0;
    const lanes = v128.andnot(v128.load(LANES_FROM + 16 * firstLane), v128.load(LANES_FROM + 16 * (end - first)));
    forQuery = v128.and(forQuery, lanes);
    forTarget = v128.and(forTarget, lanes);
    v128.store(COUNTS, p0, 0);
    v128.store(COUNTS, p1, 16);
    v128.store(COUNTS, p2, 32);
    v128.store(COUNTS, p3, 48);
    v128.store(COUNTS, p4, 64);
    v128.store(COUNTS, p5, 80);
    v128.store(COUNTS, p6, 96);
    const low = score(queries, query, targets, first, i64x2.extract_lane(forQuery, 0), i64x2.extract_lane(forTarget, 0), planes);
    const high = score(queries, query, targets, first + 64, i64x2.extract_lane(forQuery, 1), i64x2.extract_lane(forTarget, 1), planes);
    if (low || high) setQueryNeed(queries, query, popcountOf(targets, first));
  }
}

/** Improves the lists of both shards, which may be the same one. `room` takes the needs and the padded lists. */
export function search(queries: Shard, targets: Shard, room: usize, columns: i32, tanimoto: bool): void {
  needs = room;
  padded = room + 4 * queries.size;
  useMetric(columns, tanimoto);
  pad(queries);
  for (let first = 0; first < targets.size; first += LANES) {
    const end = min(first + LANES, targets.size);
    const leastBits = popcountOf(targets, first);
    if (first == 0 || leastBits != popcountOf(targets, first - LANES)) {
      for (let query = 0; query < queries.size; query++) setQueryNeed(queries, query, leastBits);
    }
    const queryCount = queries == targets ? end : queries.size;
    transpose(targets, first, end);
    for (let from = 0, to = 0; from < queryCount; from = to) {
      while (to < queryCount && popcountOf(queries, to) == popcountOf(queries, from)) to++;
      searchBlock(queries, from, to, targets, first, end);
    }
  }
}
