// The two halves of t-SNE's gradient. The repulsion is a tree code (van der Maaten 2014), in which a group of close
// molecules shares one walk of the tree (Barnes 1990).
//
// Layout. Positions, pulls and pushes are interleaved f32 pairs, by row. The tree is a heap in which node i has the
// children 4i + 1 to 4i + 4. Its lowest level holds the molecules, from the left, in the order of a k-d tree. A node is
// four f32: the x and y of its centre of mass, its mass, and its squared diagonal. Its box, at the same index of
// `boxes`, is least x, least y, −greatest x, −greatest y, so that one minimum joins two boxes. Unused nodes stay zero.
//
// Why it is fast. The walk has no branch to mispredict, and yields a list of nodes that is then run against four
// molecules at a time, one to a lane. The boxes are measured afresh at each step, so an old order costs time but not
// accuracy, and the molecules need sorting only now and then.

/** Molecules that share a walk: those of two nodes, two levels up. */
const GROUP: u32 = 32;
/** A node stands for its molecules if its diagonal is at most 0.8 of its distance. This is the square. */
const OPENING: f32 = 0.64;
/** Added to the squared distance. The similarity is flat near zero, so a heap of duplicates need not be opened. */
const SOFTENING: f32 = 0.1;

export const heapBase: usize = __heap_base;

/** 32-bit fields, written by `tsneForces` in this order. */
@unmanaged
class Field {
  size: u32;
  k: u32;
  /** The index of the first node of the lowest level. */
  firstLeaf: u32;
  neighbors: usize;
  affinities: usize;
  positions: usize;
  pulls: usize;
  pushes: usize;
  /** u32: the row of each leaf. */
  order: usize;
  nodes: usize;
  boxes: usize;
  /** u32: the nodes that a walk has opened, and those that it has taken whole. */
  opened: usize;
  taken: usize;
}

@inline
function pointAt(points: usize, row: u32): v128 {
  return v128.load64_zero(points + 8 * row);
}

/** Of the first two lanes. */
@inline
function squaredLength(offset: v128): f32 {
  const squares = f32x4.mul(offset, offset);
  return f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1);
}

@inline
function negatedUpperHalf(box: v128): v128 {
  return f32x4.neg(f32x4.shuffle(box, box, 2, 3, 2, 3));
}

/** Sets each pull to Σ (p(j|i) + p(i|j)) · w · (yj − yi), where w = 1 / (1 + d²). */
export function attract(field: Field): void {
  const positions = field.positions, pulls = field.pulls, neighbors = field.neighbors, affinities = field.affinities;
  memory.fill(pulls, 0, 8 * field.size);
  for (let row: u32 = 0, edge: u32 = 0; row < field.size; row++) {
    const own = pointAt(positions, row);
    let sum = pointAt(pulls, row);
    for (const end = edge + field.k; edge < end; edge++) {
      const other = load<u32>(neighbors + 4 * edge);
      const offset = f32x4.sub(pointAt(positions, other), own);
      const pull = f32x4.mul(offset, f32x4.splat(load<f32>(affinities + 4 * edge) / (1 + squaredLength(offset))));
      sum = f32x4.add(sum, pull);
      v128.store64_lane(pulls + 8 * other, f32x4.sub(pointAt(pulls, other), pull), 0);
    }
    v128.store64_lane(pulls + 8 * row, sum, 0);
  }
}

/** Hoare's selection: no leaf before `middle` lies further along the axis than one from there on. */
function partition(order: usize, axis: usize, low: i32, high: i32, middle: i32): void {
  while (low < high) {
    const pivot = load<f32>(axis + 8 * load<u32>(order + 4 * middle));
    let left = low, right = high;
    while (left <= right) {
      while (load<f32>(axis + 8 * load<u32>(order + 4 * left)) < pivot) left++;
      while (load<f32>(axis + 8 * load<u32>(order + 4 * right)) > pivot) right--;
      if (left > right) break;
      const row = load<u32>(order + 4 * left);
      store<u32>(order + 4 * left++, load<u32>(order + 4 * right));
      store<u32>(order + 4 * right--, row);
    }
    if (right < middle) low = left;
    if (middle < left) high = right;
  }
}

@inline
function boxOf(point: v128): v128 {
  return f32x4.shuffle(point, f32x4.neg(point), 0, 1, 4, 5);
}

function boxOfLeaves(field: Field, first: u32, end: u32): v128 {
  let box = f32x4.splat(Infinity);
  for (let leaf = first; leaf < end; leaf++) {
    box = f32x4.pmin(box, boxOf(pointAt(field.positions, load<u32>(field.order + 4 * leaf))));
  }
  return box;
}

/** Orders the leaves as a k-d tree: each run of a power of two is halved across its longer side. */
export function sortLeaves(field: Field): void {
  for (let half = (3 * field.firstLeaf + 1) / 2; half >= 4; half /= 2) {
    for (let first: u32 = 0; first + half < field.size; first += 2 * half) {
      const end = min(first + 2 * half, field.size);
      const box = boxOfLeaves(field, first, end), sides = f32x4.sub(negatedUpperHalf(box), box);
      const isTall = f32x4.extract_lane(sides, 1) > f32x4.extract_lane(sides, 0);
      partition(field.order, field.positions + (isTall ? 4 : 0), first, end - 1, first + half);
    }
  }
}

function measureNodes(field: Field): void {
  const nodes = field.nodes, boxes = field.boxes;
  let first = field.firstLeaf, end = first + field.size;
  for (let node = first; node < end; node++) {
    const point = pointAt(field.positions, load<u32>(field.order + 4 * (node - first)));
    v128.store(nodes + 16 * node, f32x4.replace_lane(point, 2, 1));
    v128.store(boxes + 16 * node, boxOf(point));
  }
  for (; first > 0; first = (first - 1) / 4, end = (end + 2) / 4) {
    for (let eldest = first; eldest < end; eldest += 4) {
      let box = f32x4.splat(Infinity), moment = f32x4.splat(0), mass: f32 = 0;
      for (let child = eldest; child < min(eldest + 4, end); child++) {
        const weight = load<f32>(nodes + 16 * child, 8);
        box = f32x4.pmin(box, v128.load(boxes + 16 * child));
        moment = f32x4.add(moment, f32x4.mul(v128.load(nodes + 16 * child), f32x4.splat(weight)));
        mass += weight;
      }
      const parent = 16 * (eldest / 4);
      v128.store(boxes + parent, box);
      v128.store(nodes + parent, f32x4.div(moment, f32x4.splat(mass)));
      store<f32>(nodes + parent, mass, 8);
      store<f32>(nodes + parent, squaredLength(f32x4.sub(negatedUpperHalf(box), box)), 12);
    }
  }
}

/** Lists the addresses of nodes that hold each molecule once and are small as seen from the box. Returns the list's end. */
function walk(field: Field, box: v128): usize {
  const nodes = field.nodes, greatest = negatedUpperHalf(box);
  let opened = field.opened + 4, taken = field.taken;
  store<u32>(field.opened, 0);
  for (let next = field.opened; next < opened; next += 4) {
    for (let child = 4 * load<u32>(next) + 1, end = child + 4; child < end; child++) {
      const address = nodes + 16 * child, centre = v128.load(address);
      const gap = f32x4.sub(centre, f32x4.pmin(f32x4.pmax(centre, box), greatest));
      const isLarge = <u32>(load<f32>(address, 12) > OPENING * (squaredLength(gap) + SOFTENING));
      store<u32>(opened, child);
      store<u32>(taken, address);
      opened += 4 * isLarge;
      taken += 4 - 4 * isLarge;
    }
  }
  return taken;
}

const LANES = memory.data(48, 16);

/** Sets the pushes of up to four leaves, and returns the sum of their similarities. */
function pushFour(field: Field, first: u32, listEnd: usize): f64 {
  const leaves = field.nodes + 16 * (field.firstLeaf + first);
  const low = v128.load64_lane(leaves + 16, v128.load(leaves), 1);
  const high = v128.load64_lane(leaves + 48, v128.load(leaves + 32), 1);
  const x = f32x4.shuffle(low, high, 0, 2, 4, 6), y = f32x4.shuffle(low, high, 1, 3, 5, 7);
  const one = f32x4.splat(1);
  let pushX = f32x4.splat(0), pushY = pushX, sums = pushX;
  for (let entry = field.taken; entry < listEnd; entry += 4) {
    const node = load<u32>(entry);
    const dx = f32x4.sub(x, v128.load32_splat(node)), dy = f32x4.sub(y, v128.load32_splat(node, 4));
    const similarity = f32x4.div(one, f32x4.add(f32x4.add(one, f32x4.mul(dx, dx)), f32x4.mul(dy, dy)));
    const weighted = f32x4.mul(similarity, v128.load32_splat(node, 8)), push = f32x4.mul(weighted, similarity);
    sums = f32x4.add(sums, weighted);
    pushX = f32x4.add(pushX, f32x4.mul(push, dx));
    pushY = f32x4.add(pushY, f32x4.mul(push, dy));
  }
  v128.store(LANES, f32x4.shuffle(pushX, pushY, 0, 4, 1, 5));
  v128.store(LANES, f32x4.shuffle(pushX, pushY, 2, 6, 3, 7), 16);
  v128.store(LANES, sums, 32);
  let total: f64 = 0;
  for (let lane: u32 = 0; lane < min(4, field.size - first); lane++) {
    store<u64>(field.pushes + 8 * load<u32>(field.order + 4 * (first + lane)), load<u64>(LANES + 8 * lane));
    total += load<f32>(LANES + 4 * lane, 32);
  }
  return total;
}

/** Sets each push to Σ w² · (yi − yj), and returns Σ w over all ordered pairs. */
export function repel(field: Field): f64 {
  measureNodes(field);
  // Each molecule meets itself once, with a similarity of 1.
  let total = -(<f64>field.size);
  for (let first: u32 = 0; first < field.size; first += GROUP) {
    const end = min(first + GROUP, field.size);
    const listEnd = walk(field, boxOfLeaves(field, first, end));
    for (let leaf = first; leaf < end; leaf += 4) total += pushFour(field, leaf, listEnd);
  }
  return total;
}
