// As much XML as MRV and CML need, since a worker has no DOMParser. Only the predefined entities are expanded.

import { LIMITS } from '../../model/limits.ts';
import type { Lines } from '../text/lines.ts';
import { Fault } from './format.ts';

export interface XmlElement {
  /** Without the prefix of its namespace. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
}

const TOKEN =
  /<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:]]>|$)|<(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^"'<>])*)>|([^<]+)|</gs;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const DEEPEST = 100;

function unescape(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name: string, code: string) => {
      if (name) return ENTITIES[name];
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

/** The first element of the text. */
export function parseXml(source: string): XmlElement {
  const open: XmlElement[] = [];
  for (const [token, data, slash, name, rest, text] of source.matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (token === '<') throw new Fault('The XML has a malformed tag.');
    if (!name) {
      if (parent) parent.text += data ?? unescape(text ?? '');
      continue;
    }
    if (!slash) {
      const pairs = Array.from(rest.matchAll(ATTRIBUTE), ([, key, a, b]) => [key, unescape(a ?? b)] as const);
      const element = { name, attributes: new Map(pairs), children: [], text: '' };
      parent?.children.push(element);
      if (open.push(element) > DEEPEST) throw new Fault(`The XML is nested more than ${DEEPEST} deep.`);
      if (!rest.endsWith('/')) continue;
    }
    const closed = open.pop();
    if (closed?.name !== name) throw new Fault(`The XML element <${closed?.name ?? name}> is not closed properly.`);
    if (open.length === 0) return closed;
  }
  throw new Fault('The XML ends in the middle of this record.');
}

export const childrenOf = (parent: XmlElement, name: string) => parent.children.filter((child) => child.name === name);

export function descendantsOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : descendantsOf(child, name)));
}

/** Follows the nesting of the record elements in a stream of text, however that is broken into lines. */
class RecordCutter {
  readonly #tags: RegExp;
  readonly #fence: string;
  #part = '';
  #depth = 0;
  /** The end of the comment or CDATA section that the text is in. */
  #awaited = '';
  /** A record's opening tag has started, and may yet turn out to be an empty element. */
  #isInTag = false;

  constructor(names: readonly string[], fence: string) {
    this.#fence = fence;
    this.#tags = new RegExp(
      `<!--|-->|<!\\[CDATA\\[|]]>|<(/?)(?:[\\w.-]+:)?(${[...names, fence].join('|')})(?=[\\s/>]|$)|/?>`,
      'g',
    );
  }

  *cut(line: string): Generator<string> {
    let start = 0;
    for (const { 0: token, 1: slash, 2: name, index } of line.matchAll(this.#tags)) {
      const wasInside = this.#depth > 0;
      if (this.#awaited) this.#awaited = token === this.#awaited ? '' : this.#awaited;
      else if (token.startsWith('<!')) this.#awaited = token === '<!--' ? '-->' : ']]>';
      else if (name === this.#fence) this.#depth = 0;
      else if (name) this.#depth = Math.max(0, this.#depth + (slash ? -1 : 1));
      else if (token === '/>' && this.#isInTag) this.#depth--;
      this.#isInTag = name !== undefined && name !== this.#fence && !slash && !this.#awaited;

      if (!wasInside && this.#depth > 0) start = index;
      if (!wasInside || this.#depth > 0) continue;
      this.#add(
        name === this.#fence ? line.slice(start, index) : line.slice(start, index + token.length) + (name ? '>' : ''),
      );
      yield this.flush();
    }
    if (this.#depth > 0) this.#add(`${line.slice(start)}\n`);
  }

  flush(): string {
    const part = this.#part;
    this.#part = '';
    return part;
  }

  #add(text: string): void {
    if (this.#part.length <= LIMITS.recordBytes) this.#part += text;
  }
}

/** The outermost elements with these names. One that is not closed ends at the next tag that is named `fence`. */
export async function* splitXml(input: Lines, names: readonly string[], fence: string): AsyncGenerator<string> {
  const cutter = new RecordCutter(names, fence);
  while (input.has(1) || (await input.fill(1))) yield* cutter.cut(input.lines[input.at++]);
  yield cutter.flush();
}
