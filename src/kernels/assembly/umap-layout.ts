// One epoch of UMAP's stochastic gradient descent (McInnes, Healy and Melville 2018, algorithm 5).
//
// Layout. Positions are interleaved f32 pairs. Edges are three parallel arrays: u32 head, u32 tail, and a u16 weight,
// the share of epochs in which the edge is due. `others` is a shuffled copy of the positions, all x and then all y,
// taken at the start of the epoch.
//
// Why it is fast. The due edges are gathered without branches and then run four at a time, one to a lane. Four
// neighbouring entries of `others` are four random molecules, so a negative sample for all lanes is one load. Each
// chunk of edges reads on from one random place, so those loads never miss the cache. The power d^2b comes from the
// float's own bits. Nothing depends on the processor or on thread timing, so a seed gives the same map everywhere.

const NEGATIVE_SAMPLES = 5;
const GRADIENT_LIMIT: f32 = 4;
const CHUNK = 1024;
const BEND: f32 = 0.345;

const DUE_HEADS = memory.data(4 * (CHUNK + 8), 16);
const DUE_TAILS = memory.data(4 * (CHUNK + 8), 16);
/** A result that nothing reads, without which the compiler would drop `fetchAhead`. */
const SINK = memory.data(4);

export const heapBase: usize = __heap_base;

/** 32-bit fields, written by `layOut` in this order. */
@unmanaged
class Layout {
  size: u32;
  edgeCount: u32;
  heads: usize;
  tails: usize;
  weights: usize;
  positions: usize;
  /** u32: the row at each place of `others`. Three more entries wrap round to the start. */
  order: usize;
  others: usize;
  randomState: u32;
}

/**
 * a · x^b within 1%, from a parabola through each octave of the logarithm and of the exponential. The three
 * coefficients come from `runEdges`.
 */
@inline
function scaledPower(x: v128, offset: v128, slope: v128, bend: v128): v128 {
  const one = f32x4.splat(1);
  const mantissa = f32x4.sub(v128.or(v128.and(x, i32x4.splat(0x7fffff)), one), one);
  const linear = f32x4.add(offset, f32x4.mul(slope, f32x4.convert_i32x4_s(x)));
  const exponent = f32x4.add(linear, f32x4.mul(f32x4.mul(bend, mantissa), f32x4.sub(one, mantissa)));
  const fraction = f32x4.sub(exponent, f32x4.floor(exponent));
  return i32x4.shl(f32x4.sub(exponent, f32x4.mul(f32x4.mul(f32x4.splat(BEND), fraction), f32x4.sub(one, fraction))), 9);
}

@inline
function squaredLength(x: v128, y: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), f32x4.splat(1e-12));
}

@inline
function clipped(coefficient: v128, offset: v128): v128 {
  return f32x4.pmax(f32x4.pmin(f32x4.mul(coefficient, offset), f32x4.splat(GRADIENT_LIMIT)), f32x4.splat(-GRADIENT_LIMIT));
}

/** The x, y, x, y of the two rows listed at `rows`. */
@inline
function twoPoints(positions: usize, rows: usize): v128 {
  const first = v128.load64_zero(positions + 8 * load<u32>(rows));
  return v128.load64_lane(positions + 8 * load<u32>(rows, 4), first, 1);
}

@inline
function movePoint(address: usize, step: v128): void {
  v128.store64_lane(address, f32x4.add(v128.load64_zero(address), step), 0);
}

/** Adds to the four rows listed at `rows`, one by one, because a row may be listed twice. */
@inline
function moveFour(positions: usize, rows: usize, x: v128, y: v128): void {
  const low = f32x4.shuffle(x, y, 0, 4, 1, 5), high = f32x4.shuffle(x, y, 2, 6, 3, 7);
  movePoint(positions + 8 * load<u32>(rows, 0), low);
  movePoint(positions + 8 * load<u32>(rows, 4), f32x4.shuffle(low, low, 2, 3, 2, 3));
  movePoint(positions + 8 * load<u32>(rows, 8), high);
  movePoint(positions + 8 * load<u32>(rows, 12), f32x4.shuffle(high, high, 2, 3, 2, 3));
}

/** Reads the due edges' points into the cache. Here many misses overlap, where the long steps would meet them one by one. */
function fetchAhead(positions: usize, count: u32): void {
  let sink: u32 = 0;
  for (let edge: u32 = 0; edge < count; edge++) {
    sink ^= load<u32>(positions + 8 * load<u32>(DUE_HEADS + 4 * edge)) ^ load<u32>(positions + 8 * load<u32>(DUE_TAILS + 4 * edge));
  }
  store<u32>(SINK, sink);
}

function runEdges(layout: Layout, count: u32, rate: f32, log2a: f32, b: f32): void {
  const positions = layout.positions, order = layout.order, size = layout.size;
  const otherXs = layout.others, otherYs = otherXs + 4 * (size + 3);
  const one = f32x4.splat(1), twoBs = f32x4.splat(2 * b);
  // Adding 512 fixes the binary point, so that a shift turns the whole part into a float's exponent field.
  const offset = f32x4.splat(log2a - 127 * b + 127 + 512), slope = f32x4.splat(b / 8388608), bend = f32x4.splat(BEND * b);
  let random = layout.randomState;
  random ^= random << 13;
  random ^= random >> 17;
  random ^= random << 5;
  layout.randomState = random;
  let place = 4 * <u32>((<u64>random * size) >> 32);

  for (let edge: u32 = 0; edge < count; edge += 4) {
    const heads = DUE_HEADS + 4 * edge, tails = DUE_TAILS + 4 * edge;
    // Lanes past the end hold stale rows, and move them by nothing.
    const rates = v128.and(f32x4.splat(rate), i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count - edge)));
    const headsLow = twoPoints(positions, heads), headsHigh = twoPoints(positions, heads + 8);
    const tailsLow = twoPoints(positions, tails), tailsHigh = twoPoints(positions, tails + 8);
    let x = f32x4.shuffle(headsLow, headsHigh, 0, 2, 4, 6), y = f32x4.shuffle(headsLow, headsHigh, 1, 3, 5, 7);

    let dx = f32x4.sub(f32x4.shuffle(tailsLow, tailsHigh, 0, 2, 4, 6), x);
    let dy = f32x4.sub(f32x4.shuffle(tailsLow, tailsHigh, 1, 3, 5, 7), y);
    let squared = squaredLength(dx, dy);
    const power = scaledPower(squared, offset, slope, bend);
    const pull = f32x4.div(f32x4.mul(twoBs, power), f32x4.mul(squared, f32x4.add(one, power)));
    const pullX = f32x4.mul(rates, clipped(pull, dx)), pullY = f32x4.mul(rates, clipped(pull, dy));
    moveFour(positions, tails, f32x4.neg(pullX), f32x4.neg(pullY));
    x = f32x4.add(x, pullX);
    y = f32x4.add(y, pullY);

    let pushX = f32x4.splat(0), pushY = pushX;
    for (let sample = 0; sample < NEGATIVE_SAMPLES; sample++) {
      place += 16;
      if (place >= 4 * size) place %= 4 * size;
      dx = f32x4.sub(x, v128.load(otherXs + place));
      dy = f32x4.sub(y, v128.load(otherYs + place));
      squared = squaredLength(dx, dy);
      const falloff = f32x4.mul(f32x4.add(squared, f32x4.splat(0.001)), f32x4.add(one, scaledPower(squared, offset, slope, bend)));
      const push = v128.andnot(f32x4.div(twoBs, falloff), i32x4.eq(v128.load(heads), v128.load(order + place)));
      pushX = f32x4.add(pushX, clipped(push, dx));
      pushY = f32x4.add(pushY, clipped(push, dy));
    }
    moveFour(positions, heads, f32x4.add(pullX, f32x4.mul(rates, pushX)), f32x4.add(pullY, f32x4.mul(rates, pushY)));
  }
}

/** The curve of the map's similarity is 1 / (1 + a · d^2b). `rate` is the learning rate. */
export function runEpoch(layout: Layout, epoch: u32, rate: f32, log2a: f32, b: f32): void {
  const places = layout.size + 3;
  for (let place: u32 = 0; place < places; place++) {
    const position = layout.positions + 8 * load<u32>(layout.order + 4 * place);
    store<f32>(layout.others + 4 * place, load<f32>(position));
    store<f32>(layout.others + 4 * (places + place), load<f32>(position, 4));
  }

  const heads = layout.heads, tails = layout.tails, weights = layout.weights;
  for (let first: u32 = 0; first < layout.edgeCount; first += CHUNK) {
    let due: u32 = 0;
    for (let edge = first, end = min(first + CHUNK, layout.edgeCount); edge < end; edge++) {
      const weight = <u32>load<u16>(weights + 2 * edge);
      store<u32>(DUE_HEADS + 4 * due, load<u32>(heads + 4 * edge));
      store<u32>(DUE_TAILS + 4 * due, load<u32>(tails + 4 * edge));
      // Due whenever epoch · weight passes a whole number, in 16-bit fixed point.
      due += (((epoch * weight) & 0xffff) + weight) >> 16;
    }
    fetchAhead(layout.positions, due);
    runEdges(layout, due, rate, log2a, b);
  }
}
