// Methods, measures and criteria in words. All that is said of a method comes from its declaration.

import { featureKindOf, featuresPhrase } from '../../methods/features/index.ts';
import { takeMeasure, type Measure } from '../../methods/measure.ts';
import { isLookedUp, metricOf } from '../../methods/metrics/index.ts';
import { formatDate } from '../../model/column.ts';
import type { Criteria, Rule, WrittenFilter, WrittenSearch } from '../../model/criteria.ts';
import type { Method, Options, Parameter, ParameterSet } from '../../model/parameters.ts';
import type { StructureQuery } from '../../model/search/search.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';

type Maybe = string | false | undefined;

const conjunction = new Intl.ListFormat('en-GB');
const disjunction = new Intl.ListFormat('en-GB', { type: 'disjunction' });

const present = (parts: readonly Maybe[]) => parts.filter((part): part is string => Boolean(part));
export const listed = (parts: readonly Maybe[]) => conjunction.format(present(parts));
export const joined = (parts: readonly Maybe[], separator = ' ') => present(parts).join(separator);
export const bracketed = (parts: readonly Maybe[]) => present(parts).length > 0 && `(${joined(parts, ', ')})`;
export const quoted = (name: unknown) => `“${String(name)}”`;

/** For the middle of a sentence. Names and abbreviations keep their capitals. */
export function lowered(text: string): string {
  return /^[A-Z][a-z]*(?![A-Z\d])\b/.test(text) ? text[0].toLowerCase() + text.slice(1) : text;
}

function settingOf(parameter: Parameter, value: unknown): string {
  const choice = parameter.type === 'choice' && parameter.options[String(value)];
  const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : choice || String(value);
  return `${lowered(parameter.label)} = ${text}`;
}

/** Only those that were recorded: today's default may not be what an older step ran with. */
export function settingsOf(parameters: ParameterSet, values: Options): string[] {
  const known = Object.entries(parameters).filter(([name]) => values[name] !== undefined);
  return known.map(([name, parameter]) => settingOf(parameter, values[name]));
}

const RELATIONS: Record<StructureQuery['kind'], string> = {
  substructure: 'the substructure',
  smarts: 'the SMARTS pattern',
  superstructure: 'a structure contained in',
  exact: 'the structure',
};

/** A drawing is a molblock, which no sentence can hold. */
export const queryText = (text: unknown) => (String(text).includes('\n') ? 'of a drawn query' : String(text));

/** Unicode keeps these two for a program's own use, so no text from a file has them. */
const CITED = /\uFDD0(.*?)\uFDD1/g;

const QUALIFIERS = { 'After ': 'in the manner of', 'The aim of ': 'with the aim of' };

/** The text with its citations numbered in the order of reading. */
export function numbered(text: string): { paragraph: string; references: string[] } {
  const references = [...new Set(Array.from(text.matchAll(CITED), ([, citation]) => citation))];
  return {
    paragraph: text.replaceAll(CITED, (_, citation: string) => `[${references.indexOf(citation) + 1}]`),
    references,
  };
}

/** One text's wording. It does not spell out the same measure twice in a row. */
export class Prose {
  readonly space: Space;
  readonly #cites: boolean;
  #lastMeasure = '';

  /** A text that `cites` must go through `numbered`. */
  constructor(space: Space, { cites = false } = {}) {
    [this.space, this.#cites] = [space, cites];
  }

  /** A citation such as "As in RDKit" names no work. What qualifies one belongs in the sentence, not in the references. */
  cite({ citation }: Pick<Method, 'citation'>): Maybe {
    if (!this.#cites || citation === '' || citation.startsWith('As in')) return false;
    const [start = '', words] = Object.entries(QUALIFIERS).find(([each]) => citation.startsWith(each)) ?? [];
    return joined([words, `\uFDD0${citation.slice(start.length)}\uFDD1`]);
  }

  method(method: Method, values: Options, more: readonly Maybe[] = [], name = method.label): string {
    return joined([name, this.cite(method), bracketed([...more, ...settingsOf(method.parameters, values)])]);
  }

  features({ features }: Measure): string {
    const kind = featureKindOf(features.kind);
    const name = features.names
      ? `the columns ${listed(features.names.map(quoted))}`
      : features.name !== undefined
        ? `the supplied features ${quoted(features.name)}`
        : 'bits' in kind.parameters
          ? `${kind.demands === 'react' ? lowered(kind.label) : kind.label} fingerprints`
          : featuresPhrase(features);
    return this.method(kind, features.values, [], name);
  }

  /** `options` are as a script gives them, and may hold others. */
  measure(options: Options): string {
    const [measure] = takeMeasure(options);
    const key = JSON.stringify(measure);
    if (key === this.#lastMeasure) return 'the same measure';
    this.#lastMeasure = key;
    if (measure.metric === undefined) return this.features(measure);
    const metric = metricOf(measure.metric);
    const name = isLookedUp(metric.id) ? `the ${metric.type}` : `the ${metric.label} ${metric.type}`;
    return `${this.method(metric, measure.metricValues, [], name)} of ${this.features(measure)}`;
  }

  /** Follows "with". */
  filter(filter: WrittenFilter): string {
    const name = quoted(filter.column);
    if (filter.kind === 'categories')
      return `${name} ${disjunction.format(filter.chosen.map((text) => (text === null ? 'missing' : `= ${text}`)))}`;
    const isDate = this.space.columns.some(({ name: each, kind }) => each === filter.column && kind === 'date');
    const [min, max] = [filter.min, filter.max].map((bound) =>
      bound === undefined ? undefined : isDate ? formatDate(bound) : String(bound),
    );
    const range = min && max ? `from ${min} to ${max}` : min ? `≥ ${min}` : `≤ ${max}`;
    return `${name} ${range}${filter.keepMissing ? ' or missing' : ''}`;
  }

  /** Follows "with". */
  search({ query, negated, cut = {} }: WrittenSearch): string {
    const match = negated ? 'no match for' : 'a match for';
    if (query.kind === 'text') return `${match} the text ${quoted(query.text)}`;
    if (query.kind !== 'similar') {
      const { kind, text, chiral, role, includeAgents, every } = query;
      const scope = [role && `among the ${role}`, includeAgents && 'agents included', every && 'each molecule matched'];
      const how = bracketed([chiral ? 'with stereochemistry' : 'ignoring stereochemistry', ...scope]);
      return joined([match, RELATIONS[kind], queryText(text), how]);
    }
    const { type } = metricOf(takeMeasure(query.measure)[0].metric);
    const reach = listed([
      cut.threshold !== undefined && `${type} ${type === 'similarity' ? '≥' : '≤'} ${cut.threshold}`,
      cut.limit !== undefined && `among the nearest ${formatCount(cut.limit)}`,
    ]);
    return `${match} a search around the structure ${queryText(query.text)} (${reach}, by ${this.measure(query.measure)})`;
  }

  /** Follows "with". Empty if all rows pass. */
  criteria({ filters, searches, isPartial }: Criteria): string {
    const conditions = listed([
      ...filters.map((each) => this.filter(each)),
      ...searches.map((each) => this.search(each)),
    ]);
    return isPartial ? `${conditions} (as far as an unfinished search had found)` : conditions;
  }

  /** For a tool that takes the selection or what passes the filters. Nothing if that was every row. */
  scope(rule: Rule | undefined): Maybe {
    const isAll =
      rule?.by === 'criteria' && rule.all.every(({ filters, searches }) => filters.length + searches.length === 0);
    return rule && !isAll && `taking ${this.rule(rule)}`;
  }

  /** Follows a count of rows and a colon. */
  rule(rule: Rule): string {
    if (rule.by === 'position') {
      const stride = rule.step > 1 && `in steps of ${formatCount(rule.step)}`;
      return joined([`those at positions ${formatCount(rule.start + 1)} to ${formatCount(rule.end)}`, stride]);
    }
    const which = rule.inverted ? 'all but those' : 'those';
    if (rule.by === 'hand') return `${which} selected by hand`;
    const conditions = rule.all.map((criteria) =>
      this.#isPick(criteria) ? 'picked' : `with ${this.criteria(criteria)}`,
    );
    return `${which} ${listed(conditions)}`;
  }

  #isPick({ filters: [filter, ...others], searches }: Criteria): boolean {
    if (others.length + searches.length > 0 || filter?.kind !== 'range') return false;
    const isWhole = filter.min === 1 && filter.max === undefined && !filter.keepMissing;
    return (
      isWhole &&
      this.space.steps.some(({ operation, columns }) => operation === 'pick' && columns?.[0] === filter.column)
    );
  }
}
