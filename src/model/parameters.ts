import type { Ability } from './contents.ts';
import { unknownName } from './errors.ts';

interface Described {
  readonly label: string;
  readonly help: string;
}

interface NumberParameter extends Described {
  readonly type: 'integer' | 'number';
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

interface BooleanParameter extends Described {
  readonly type: 'boolean';
  readonly default: boolean;
}

interface ChoiceParameter extends Described {
  readonly type: 'choice';
  readonly default: string;
  /** The label of each value. */
  readonly options: Readonly<Record<string, string>>;
}

export type Parameter = NumberParameter | BooleanParameter | ChoiceParameter;
export type ParameterSet = Readonly<Record<string, Parameter>>;
export type ValuesOf<P extends ParameterSet> = { readonly [K in keyof P]: P[K]['default'] };
export type ParameterValues = ValuesOf<ParameterSet>;
/** As a script or a stored file gives them: not yet checked. */
export type Options = Readonly<Record<string, unknown>>;

/** What every method declares. Menus, forms, validation and the contract test derive from it. */
export interface Method<P extends ParameterSet = ParameterSet> {
  readonly id: string;
  readonly label: string;
  /** One sentence for a chemist. */
  readonly help: string;
  /** As in a paper's references. It may start with "After" or "The aim of", and "As in" names a program. */
  readonly citation: string;
  readonly parameters: P;
  /** It is offered only for spaces that can do this. */
  readonly demands?: Ability;
}

export const seed = {
  type: 'integer',
  label: 'Seed',
  help: 'The same seed gives the same result.',
  default: 42,
  min: 0,
  max: 0xffffffff,
} satisfies Parameter;

/** What the value should have been, or nothing if it is acceptable. */
export function faultOf(parameter: Parameter, value: unknown): string | undefined {
  if (parameter.type === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false';
  if (parameter.type === 'choice') {
    const known = Object.keys(parameter.options);
    return known.some((each) => each === value) ? undefined : `one of "${known.join('", "')}"`;
  }
  const { type, min, max } = parameter;
  const fits = typeof value === 'number' && value >= min && value <= max;
  if (fits && (type === 'number' || Number.isInteger(value))) return undefined;
  return `a ${type === 'integer' ? 'whole number' : 'number'} from ${min} to ${max}`;
}

export function refuseUnknownOptions(given: object, known: readonly string[]): void {
  const unknown = Object.entries(given).find(([name, value]) => value !== undefined && !known.includes(name))?.[0];
  if (unknown !== undefined) throw unknownName('option', unknown, known);
}

/** Fills in the defaults, and throws on an unknown name or a value out of range. */
export function resolveParameters<P extends ParameterSet>(parameters: P, given: Options): ValuesOf<P> {
  refuseUnknownOptions(given, Object.keys(parameters));
  const entries = Object.entries(parameters).map(([name, parameter]) => {
    const value = given[name] ?? parameter.default;
    const expected = faultOf(parameter, value);
    if (expected) throw new Error(`The option "${name}" must be ${expected}, not ${JSON.stringify(value)}.`);
    return [name, value];
  });
  return Object.fromEntries(entries) as ValuesOf<P>;
}

export function findMethod<M extends Pick<Method, 'id'>>(family: string, methods: readonly M[], id: unknown): M {
  const method = methods.find((each) => each.id === id);
  if (method) return method;
  const known = methods.map((each) => each.id);
  throw unknownName(family, id, known);
}
