// Exact Tanimoto neighbours between two shards, by counting bit columns.
//
// Layout. A shard holds molecules sorted by popcount, each as the list of its set bits, padded to a multiple of eight
// with the index of a column that is always zero. 128 targets at a time are transposed into `BLOCK`: one 128-bit column
// for each fingerprint bit, 32 KB for 2,048 bits, which stays in the first-level cache while every query passes over it.
//
// Why it is fast. A query adds only the columns of its own set bits (about 50 of 2,048), with carry-save adders. The
// sums are bit-sliced: plane p holds bit p of all 128 intersection counts. Two bit-sliced comparisons then mark the
// few pairs that could enter the query's list or the target's, and only those are scored. Each pair is visited once.

const LANES = 128;
const MOST_BITS = 16384;
/** Planes that live in registers. Queries with 127 or more set bits keep their further planes in `COUNTS`. */
const LOW_PLANES = 7;
const MOST_PLANES = 16;

const BLOCK = memory.data(16 * (MOST_BITS + 1), 64);
const COUNTS = memory.data(16 * MOST_PLANES, 64);
/** The least useful intersection of each target, bit-sliced and inverted. */
const TARGET_NEEDS = memory.data(16 * MOST_PLANES, 64);
/** The same for a query, in all lanes alike: eight planes for each need from 0 to 127. */
const QUERY_NEEDS = memory.data(16 * 8 * 128, 64);
/** Entry i has lanes i and above set. */
const LANES_FROM = memory.data(16 * (LANES + 1), 64);

export const heapBase: usize = __heap_base;

/** Seven 32-bit fields, written by `searchShards` in this order. */
@unmanaged
class Shard {
  size: i32;
  /** u32: the molecule's row in its space. */
  rows: usize;
  /** u16 */
  popcounts: usize;
  /** u32: where each padded list starts in `bits`, with one more entry for the end. */
  starts: usize;
  /** u16 */
  bits: usize;
  /** u32 and f64, k a molecule, best first. An empty place has similarity −1. */
  bestRows: usize;
  bestSimilarities: usize;
}

let k: i32 = 0;

for (let need = 0; need < 128; need++) {
  for (let plane = 0; plane < LOW_PLANES; plane++) {
    v128.store(QUERY_NEEDS + 16 * (8 * need + plane), invertedBit(need, plane));
  }
}
for (let first = 0; first < LANES; first++) {
  for (let lane = first; lane < LANES; lane++) setLane(LANES_FROM + 16 * first, lane, 1);
}

@inline
function invertedBit(value: i32, plane: i32): v128 {
  return i32x4.splat(((value >> plane) & 1) - 1);
}

@inline
function setLane(plane: usize, lane: i32, bit: i32): void {
  const address = plane + (lane >> 3);
  store<u8>(address, (<i32>load<u8>(address) & ~(1 << (lane & 7))) | (bit << (lane & 7)));
}

@inline
function popcountOf(shard: Shard, index: i32): i32 {
  return load<u16>(shard.popcounts + 2 * index);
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

/** c / (a + b − c) ≥ s holds when c ≥ (a + b) · s / (1 + s). The bar is that last factor, for the k-th best s. */
@inline
function barOf(shard: Shard, index: i32): f64 {
  const worst = max(0.0, load<f64>(shard.bestSimilarities + 8 * (index * k + k - 1)));
  return worst / (1.0 + worst);
}

/** Rounding can only lower the need, so no neighbour is lost. A need above the query's popcount cannot be met. */
@inline
function needOf(bar: f64, queryBits: i32, targetBits: i32): i32 {
  return min(<i32>ceil(bar * <f64>(queryBits + targetBits) - 1e-6), queryBits + 1);
}

function setTargetNeed(targets: Shard, target: i32, queryBits: i32, planes: i32): void {
  const need = needOf(barOf(targets, target), queryBits, popcountOf(targets, target));
  for (let plane = 0; plane < planes; plane++) {
    setLane(TARGET_NEEDS + 16 * plane, target % LANES, (~need >> plane) & 1);
  }
}

/** Puts a neighbour in its place in a molecule's list, and says whether it was good enough. */
@inline
function offer(shard: Shard, index: i32, row: u32, similarity: f64): bool {
  const rows = shard.bestRows + 4 * index * k;
  const similarities = shard.bestSimilarities + 8 * index * k;
  let place = k;
  for (; place > 0; place--) {
    const rival = load<f64>(similarities + 8 * (place - 1));
    const rivalRow = load<u32>(rows + 4 * (place - 1));
    if (rival > similarity || (rival == similarity && rivalRow < row)) break;
    if (place < k) {
      store<f64>(similarities + 8 * place, rival);
      store<u32>(rows + 4 * place, rivalRow);
    }
  }
  if (place < k) {
    store<f64>(similarities + 8 * place, similarity);
    store<u32>(rows + 4 * place, row);
  }
  return place < k;
}

/** Scores the marked lanes of one half of the block, from the planes in `COUNTS`. */
function scoreCandidates(queries: Shard, query: i32, targets: Shard, first: i32, half: i32, marks: u64, planes: i32): void {
  const queryBits = popcountOf(queries, query);
  for (; marks; marks &= marks - 1) {
    const bit = ctz(marks);
    const target = first + 64 * half + <i32>bit;
    let common = 0;
    for (let plane = 0; plane < planes; plane++) {
      common |= (<i32>(load<u64>(COUNTS + 16 * plane + 8 * half) >> bit) & 1) << plane;
    }
    const either = queryBits + popcountOf(targets, target) - common;
    const similarity = either == 0 ? 1.0 : <f64>common / <f64>either;
    offer(queries, query, load<u32>(targets.rows + 4 * target), similarity);
    if (offer(targets, target, load<u32>(queries.rows + 4 * query), similarity)) {
      setTargetNeed(targets, target, queryBits, planes);
    }
  }
}

function transpose(targets: Shard, first: i32, end: i32, width: i32): void {
  memory.fill(BLOCK, 0, 16 * (width + 1));
  for (let target = first; target < end; target++) {
    const bits = targets.bits + 2 * load<u32>(targets.starts + 4 * target);
    for (let i = 0, count = popcountOf(targets, target); i < count; i++) {
      setLane(BLOCK + 16 * <usize>load<u16>(bits + 2 * i), target - first, 1);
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

/** The lanes whose low seven planes are at least the inverted planes at `needs`. */
@inline
function atLeast(needs: usize, p0: v128, p1: v128, p2: v128, p3: v128, p4: v128, p5: v128, p6: v128): v128 {
  let enough = v128.or(p0, v128.load(needs));
  enough = majority(p1, v128.load(needs, 16), enough);
  enough = majority(p2, v128.load(needs, 32), enough);
  enough = majority(p3, v128.load(needs, 48), enough);
  enough = majority(p4, v128.load(needs, 64), enough);
  enough = majority(p5, v128.load(needs, 80), enough);
  return majority(p6, v128.load(needs, 96), enough);
}

/** Passes the queries `from .. to`, which share one popcount, over the block of targets `first .. end`. */
function searchBlock(queries: Shard, from: i32, to: i32, targets: Shard, first: i32, end: i32, bars: usize): void {
  const queryBits = popcountOf(queries, from);
  const leastTargetBits = popcountOf(targets, first);
  const planes = max(LOW_PLANES, 32 - clz(queryBits + 1));
  const listBytes = 2 * ((queryBits + 7) & ~7);
  for (let target = first; target < end; target++) setTargetNeed(targets, target, queryBits, planes);

  let bits = queries.bits + 2 * load<u32>(queries.starts + 4 * from);
  for (let query = from; query < to; query++) {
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

    const need = needOf(load<f64>(bars + 8 * query), queryBits, leastTargetBits);
    let forQuery = atLeast(QUERY_NEEDS + 128 * (need & 127), p0, p1, p2, p3, p4, p5, p6);
    let forTarget = atLeast(TARGET_NEEDS, p0, p1, p2, p3, p4, p5, p6);
    for (let plane = LOW_PLANES; plane < planes; plane++) {
      const sum = v128.load(COUNTS + 16 * plane);
      forQuery = majority(sum, invertedBit(need, plane), forQuery);
      forTarget = majority(sum, v128.load(TARGET_NEEDS + 16 * plane), forTarget);
    }
    let marks = v128.or(forQuery, forTarget);
    if (!v128.any_true(marks)) continue;

    marks = v128.andnot(marks, v128.load(LANES_FROM + 16 * (end - first)));
    // Within one shard, a pair is scored only from its earlier molecule.
    if (queries == targets && query >= first) marks = v128.and(marks, v128.load(LANES_FROM + 16 * (query - first + 1)));
    v128.store(COUNTS, p0, 0);
    v128.store(COUNTS, p1, 16);
    v128.store(COUNTS, p2, 32);
    v128.store(COUNTS, p3, 48);
    v128.store(COUNTS, p4, 64);
    v128.store(COUNTS, p5, 80);
    v128.store(COUNTS, p6, 96);
    scoreCandidates(queries, query, targets, first, 0, i64x2.extract_lane(marks, 0), planes);
    scoreCandidates(queries, query, targets, first, 1, i64x2.extract_lane(marks, 1), planes);
    store<f64>(bars + 8 * query, barOf(queries, query));
  }
}

/** Improves the lists of both shards, which may be the same one. `bars` is scratch room, an f64 for each query. */
export function search(queries: Shard, targets: Shard, neighbors: i32, width: i32, bars: usize): void {
  k = neighbors;
  for (let query = 0; query < queries.size; query++) store<f64>(bars + 8 * query, barOf(queries, query));

  for (let first = 0; first < targets.size; first += LANES) {
    const end = min(first + LANES, targets.size);
    const queryCount = queries == targets ? end : queries.size;
    transpose(targets, first, end, width);
    for (let from = 0, to = 0; from < queryCount; from = to) {
      while (to < queryCount && popcountOf(queries, to) == popcountOf(queries, from)) to++;
      searchBlock(queries, from, to, targets, first, end, bars);
    }
  }
}
