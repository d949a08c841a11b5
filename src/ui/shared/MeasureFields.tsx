import { MultiSelect, NativeSelect, Stack } from '@mantine/core';
import { featureKinds } from '../../methods/features/index.ts';
import { can } from '../../model/contents.ts';
import { dataPhrase } from '../../model/features/own-features.ts';
import type { Method } from '../../model/parameters.ts';
import { featureNames, findOwnFeatures, type Space } from '../../model/space.ts';
import { About } from './About.tsx';
import { choicesOf, draftFault, type MeasureDraft } from './measure-draft.ts';
import { ParameterFields } from './ParameterFields.tsx';

interface Props {
  readonly space: Space;
  readonly draft: MeasureDraft;
  readonly onChange: (draft: MeasureDraft) => void;
}

/** Typing finds the rest. */
const MOST_LISTED = 200;

/** Before a name of own features, which may be that of a kind. */
const OWN = 'own ';
const ERROR = { fontSize: 12, color: 'var(--warning)' };
/** So that a long form leaves its menu's button on the screen. The padding is for focus rings. */
const SCROLLING = { maxHeight: 'calc(100dvh - 260px)', overflowY: 'auto', padding: 4, margin: -4 } as const;

const optionOf = ({ id, label }: Method) => ({ value: id, label });

/** How molecules are compared, as two blocks for the caller to lay out: the features, and the metric. */
export function MeasureFields({ space, draft, onChange }: Props) {
  const { features, metrics, metric } = choicesOf(space, draft);
  const set = (change: Partial<MeasureDraft>) => onChange({ ...draft, ...change });
  const ofType = (wanted: string) => metrics.filter(({ type }) => type === wanted).map(optionOf);
  const fault = draftFault(space, draft);
  const own = features.id === 'own' ? findOwnFeatures(space, draft.name) : undefined;
  const computed = featureKinds.filter(({ id }) => (id === 'custom' ? draft.custom : id !== 'own'));
  const kinds = computed
    .filter(({ id, demands = id === 'custom' ? 'write' : 'describe' }) => id === 'columns' || can(space, demands))
    .map(optionOf);
  const owned = featureNames(space).map((name) => ({ value: OWN + name, label: name }));
  // The two reaction fingerprints have other defaults for these.
  const { type: _type, bits: _bits, ...shared } = draft.values;
  const kept = can(space, 'react') ? shared : draft.values;
  const choose = (value: string) =>
    set(value.startsWith(OWN) ? { kind: 'own', name: value.slice(OWN.length) } : { kind: value, values: kept });
  return (
    <>
      <Stack gap={8}>
        <h2 className="heading">Features</h2>
        <NativeSelect
          aria-label="Features"
          data={owned.length > 0 ? [{ group: 'Own features', items: owned }, ...kinds] : kinds}
          value={own ? OWN + own.name : features.id}
          onChange={(event) => choose(event.currentTarget.value)}
          error={own && fault}
          styles={{ error: ERROR }}
        />
        <About method={own ? { ...features, help: `From a file: ${dataPhrase(own.data)}.` } : features} />
        {features.id === 'columns' && (
          <MultiSelect
            aria-label="Columns to compare"
            placeholder="Add a column"
            size="xs"
            searchable
            hidePickedOptions
            data={space.columns.filter(({ kind }) => kind === 'number').map(({ name }) => name)}
            limit={MOST_LISTED}
            value={[...draft.names]}
            onChange={(names) => set({ names })}
            error={fault}
            nothingFoundMessage="No such numeric column"
            // In a portal, a click on the list would count as outside the menu that holds these fields.
            comboboxProps={{ withinPortal: false }}
            styles={{
              pillsList: { maxHeight: 120, overflowY: 'auto' },
              error: ERROR,
            }}
          />
        )}
        <Stack gap={8} style={SCROLLING}>
          <ParameterFields
            parameters={features.parameters}
            draft={draft.values}
            onChange={(values) => set({ values })}
          />
        </Stack>
      </Stack>
      <Stack gap={8}>
        <h2 className="heading">Metric</h2>
        <NativeSelect
          aria-label="Metric"
          data={[
            { group: 'Similarities', items: ofType('similarity') },
            { group: 'Distances', items: ofType('distance') },
          ].filter(({ items }) => items.length > 0)}
          value={metric.id}
          onChange={(event) => set({ metric: event.currentTarget.value })}
        />
        <About method={metric} />
        <ParameterFields
          parameters={metric.parameters}
          draft={draft.metricValues}
          onChange={(metricValues) => set({ metricValues })}
        />
      </Stack>
    </>
  );
}
