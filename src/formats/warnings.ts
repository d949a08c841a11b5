const LONGEST_QUOTE = 60;

/** A value for use in a message. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}

type Sentence = (count: number) => string;

/** The doubts about one file. A doubt that recurs gives one sentence, however many lines raise it. */
export class Warnings {
  readonly #byKind = new Map<string, { count: number; sentence: Sentence }>();

  add(sentence: string): void {
    this.tally(sentence, () => () => sentence);
  }

  /** `describe` is called for the first case only, so that it can note where that was. */
  tally(kind: string, describe: () => Sentence): void {
    const known = this.#byKind.get(kind);
    if (known) known.count++;
    else this.#byKind.set(kind, { count: 1, sentence: describe() });
  }

  sentences(): string[] {
    return Array.from(this.#byKind.values(), ({ count, sentence }) => sentence(count));
  }
}
