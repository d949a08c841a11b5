// Where the molecules of a reaction go in a frame. RDKit's own drawing keeps to one line, which a panel makes too small.

import type { ByRole } from '../../model/reactions/reaction.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Sign = 'plus' | 'arrow';

/** `x` and `y` are the upper left corner. A sign fills its size. */
export interface Placed<T> extends Size {
  readonly what: T | Sign;
  readonly x: number;
  readonly y: number;
}

interface Block<T> extends Size {
  readonly parts: readonly Placed<T>[];
}

/** In the units of the molecules' sizes, in which a bond is about 26. */
const PLUS = { width: 22, height: 22 };
const ARROW = { width: 48, height: 14 };
const AGENT_SCALE = 0.6;
/** A further line must enlarge the molecules by this much. */
const WORTH_A_LINE = 1.15;

function single<T>(what: T | Sign, { width, height }: Size, scale = 1): Block<T> {
  const size = { width: scale * width, height: scale * height };
  return { ...size, parts: [{ what, x: 0, y: 0, ...size }] };
}

/** Side by side along `width`, or one below another along `height`, and centred the other way. */
function joined<T>(along: keyof Size, blocks: readonly Block<T>[]): Block<T> {
  const across = along === 'width' ? 'height' : 'width';
  const breadth = Math.max(0, ...blocks.map((block) => block[across]));
  let length = 0;
  const parts = blocks.flatMap((block) => {
    const shifts = [length, (breadth - block[across]) / 2];
    const [dx, dy] = along === 'width' ? shifts : shifts.toReversed();
    length += block[along];
    return block.parts.map((part) => ({ ...part, x: part.x + dx, y: part.y + dy }));
  });
  return along === 'width' ? { width: length, height: breadth, parts } : { width: breadth, height: length, parts };
}

/** Half of the agents stand above it and half below. */
function arrowWith<T extends Size>(agents: readonly T[]): Block<T> {
  const small = agents.map((agent) => single(agent, agent, AGENT_SCALE));
  const half = Math.ceil(small.length / 2);
  const sides = [small.slice(0, half), small.slice(half)].map((side) => joined('width', side));
  const width = Math.max(ARROW.width, ...sides.map((side) => side.width + 8));
  const [above, below] = sides;
  const room = (height: number): Block<T> => ({ width: 0, height: Math.max(0, height), parts: [] });
  const [top, bottom] = [room(below.height - above.height), room(above.height - below.height)];
  return joined('height', [top, above, single<T>('arrow', { ...ARROW, width }), below, bottom]);
}

/** Each molecule after the first comes with its plus sign. */
function terms<T extends Size>(molecules: readonly T[]): Block<T>[] {
  return molecules.map((each, at) =>
    joined('width', [...(at > 0 ? [single<T>('plus', PLUS)] : []), single(each, each)]),
  );
}

/** The molecules and signs, on one line or on as many as make them clearly larger, and never above their own size. */
export function layOut<T extends Size>({ reactants, agents, products }: ByRole<T>, frame: Size): Placed<T>[] {
  const [before, after] = [terms(reactants), [arrowWith(agents), ...terms(products)]];
  const half = Math.ceil(before.length / 2);
  const choices = [[[...before, ...after]], [before, after], [before.slice(0, half), before.slice(half), after]];
  const { block, scale } = choices
    .map((lines) =>
      joined(
        'height',
        lines.map((line) => joined('width', line)),
      ),
    )
    .map((each) => ({ block: each, scale: Math.min(1, frame.width / each.width, frame.height / each.height) }))
    .reduce((best, next) => (next.scale > WORTH_A_LINE * best.scale ? next : best));
  const [left, top] = [(frame.width - scale * block.width) / 2, (frame.height - scale * block.height) / 2];
  return block.parts.map(({ what, x, y, width, height }) => ({
    what,
    x: left + scale * x,
    y: top + scale * y,
    width: scale * width,
    height: scale * height,
  }));
}
