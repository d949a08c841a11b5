export interface Spectrum {
  /** In no order. */
  readonly values: Float64Array;
  /** The square of the first component of each eigenvector. They sum to 1. */
  readonly weights: Float64Array;
}

/** Of a symmetric tridiagonal matrix, by QR steps with Wilkinson's shift. `beside[i]` joins rows `i` and `i + 1`. */
export function tridiagonalSpectrum(diagonal: ArrayLike<number>, beside: ArrayLike<number>): Spectrum {
  const [d, e] = [Float64Array.from(diagonal), Float64Array.from(beside)];
  const first = d.map((_, i) => Number(i === 0));
  const negligible = Number.EPSILON * [...d, ...e].reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  for (let end = d.length - 1; end > 0;) {
    let start = end;
    while (start > 0 && Math.abs(e[start - 1]) > negligible) start--;
    if (start === end) {
      end--;
      continue;
    }
    const half = (d[end - 1] - d[end]) / 2;
    const shift = d[end] - e[end - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[end - 1]));
    let [lead, bulge] = [d[start] - shift, e[start]];
    for (let i = start; i < end; i++) {
      const length = Math.sqrt(lead * lead + bulge * bulge);
      const cos = length === 0 ? 1 : lead / length;
      const sin = length === 0 ? 0 : bulge / length;
      if (i > start) e[i - 1] = length;
      const turn = sin * (d[i + 1] - d[i]) + 2 * cos * e[i];
      d[i] += sin * turn;
      d[i + 1] -= sin * turn;
      lead = e[i] = cos * turn - e[i];
      if (i + 1 < end) {
        bulge = sin * e[i + 1];
        e[i + 1] *= cos;
      }
      const upper = first[i];
      first[i] = cos * upper + sin * first[i + 1];
      first[i + 1] = cos * first[i + 1] - sin * upper;
    }
  }
  return { values: d, weights: first.map((each) => each * each) };
}
