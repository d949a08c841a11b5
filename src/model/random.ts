/** Uniform numbers in [0, 1) from a 32-bit seed: a Weyl sequence through the MurmurHash3 finaliser. */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Fisher-Yates, in place. */
export function shuffle(rows: Uint32Array, random: () => number): Uint32Array {
  for (let i = rows.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
  }
  return rows;
}

export function shuffled(rows: Uint32Array, seed: number): Uint32Array {
  return shuffle(rows.slice(), seededRandom(seed));
}

/** At most `count` of the rows, ascending. */
export function sampleOf(rows: Uint32Array, count: number, random: () => number): Uint32Array {
  return rows.length <= count ? rows : shuffle(rows.slice(), random).slice(0, count).sort();
}
