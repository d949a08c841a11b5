const MARKERS = { least: 4000, start: 20_000, most: 80_000 };
/** Milliseconds from one frame to the next. */
const FRAME = { slow: 60, quick: 20, pause: 500 };
const WINDOW = 9;

/** How many markers this computer draws smoothly, learned from the frame times while the user moves the map. */
export class MarkerBudget {
  markers = MARKERS.start;
  #ceiling = MARKERS.most;
  #lastTime = -Infinity;
  #intervals: number[] = [];

  /** `markers` is how many the frame drew, or 0 for a binned image. */
  record(time: number, markers: number): void {
    const interval = time - this.#lastTime;
    this.#lastTime = time;
    if (interval > FRAME.pause || markers < this.markers / 2) return;
    if (this.#intervals.push(interval) < WINDOW) return;

    // The quickest frames show what the computer can do. The others may only have waited for the user's hand.
    const typical = this.#intervals.toSorted((a, b) => a - b)[1];
    this.#intervals = [];
    // It never climbs back to a count that was slow, or the picture would flicker between its two styles.
    if (typical > FRAME.slow) this.markers = this.#ceiling = Math.max(MARKERS.least, this.markers / 2);
    else if (typical < FRAME.quick) this.markers = Math.min(this.#ceiling, 2 * this.markers);
  }
}
