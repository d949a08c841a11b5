import { TooLarge } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { formatCount } from '../../model/wording.ts';

/** Records read before their pace says anything of the whole. */
const LEAST_SAMPLE = 2000;
/** The share of the room that a load must seem to need before its records are counted ahead. */
const DOUBT = 0.75;
/** More records than the last bytes of an ordinary file hold. */
const LAST_STRETCH = 20_000;

/**
 * Keeps a load within the limit on molecules. Parsing as far as the limit would take minutes, so a load that looks too
 * large has its records counted ahead by a second reader, which takes seconds.
 */
export class Room {
  readonly #held: number;
  readonly #countUpTo: ((most: number) => Promise<number>) | undefined;
  #counted: number | undefined;
  #readBeforeEnd = 0;

  /** `held` molecules are in memory already. */
  constructor(held: number, countUpTo?: (most: number) => Promise<number>) {
    this.#held = held;
    this.#countUpTo = countUpTo;
  }

  /** Throws once it is known that the records will not fit. */
  check(read: number, progress: number): void {
    const room = Math.max(0, LIMITS.molecules - this.#held);
    // A gzip that shrinks a thousandfold is all read at once, so its progress says nothing.
    if (progress < 1) this.#readBeforeEnd = read;
    const mayNotFit = read / progress > DOUBT * room || read - this.#readBeforeEnd > LAST_STRETCH;
    if (this.#counted === undefined && read >= LEAST_SAMPLE && mayNotFit) {
      this.#counted = 0;
      // Any fault in the file is for the load itself to report.
      this.#countUpTo?.(room + 1).then(
        (count) => (this.#counted = count),
        () => {},
      );
    }
    if (Math.max(read, this.#counted ?? 0) <= room) return;
    const others = this.#held > 0 ? ` ${formatCount(this.#held)} are open already, so closing a space makes room.` : '';
    throw new TooLarge(
      `There are more than ${formatCount(room)} records, and Molscape holds at most ${formatCount(LIMITS.molecules)} molecules in memory.${others} Split the file and open a part at a time, or stream it into a library.`,
    );
  }
}
