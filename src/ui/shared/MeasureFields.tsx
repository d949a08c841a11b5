import { MultiSelect, NativeSelect, Stack } from '@mantine/core';
import { featureKinds } from '../../methods/features/index.ts';
import type { Method } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import { About } from './About.tsx';
import { choicesOf, columnsFault, type MeasureDraft } from './measure-draft.ts';
import { ParameterFields } from './ParameterFields.tsx';

interface Props {
  readonly space: Space;
  readonly draft: MeasureDraft;
  readonly onChange: (draft: MeasureDraft) => void;
}

/** Typing finds the rest. */
const MOST_LISTED = 200;

const optionOf = ({ id, label }: Method) => ({ value: id, label });

/** How molecules are compared, as two blocks for the caller to lay out: the features, and the metric. */
export function MeasureFields({ space, draft, onChange }: Props) {
  const { features, metrics, metric } = choicesOf(draft);
  const set = (change: Partial<MeasureDraft>) => onChange({ ...draft, ...change });
  const ofType = (wanted: string) => metrics.filter(({ type }) => type === wanted).map(optionOf);
  return (
    <>
      <Stack gap={8}>
        <h2 className="heading">Features</h2>
        <NativeSelect
          aria-label="Features"
          data={featureKinds.filter(({ id }) => id !== 'custom' || draft.custom).map(optionOf)}
          value={features.id}
          onChange={(event) => set({ kind: event.currentTarget.value })}
        />
        <About method={features} />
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
            error={columnsFault(space, draft)}
            nothingFoundMessage="No such numeric column"
            // In a portal, a click on the list would count as outside the menu that holds these fields.
            comboboxProps={{ withinPortal: false }}
            styles={{
              pillsList: { maxHeight: 120, overflowY: 'auto' },
              error: { fontSize: 12, color: 'var(--mantine-color-red-text)' },
            }}
          />
        )}
        <ParameterFields parameters={features.parameters} draft={draft.values} onChange={(values) => set({ values })} />
      </Stack>
      <Stack gap={8}>
        <h2 className="heading">Metric</h2>
        <NativeSelect
          aria-label="Metric"
          data={[
            { group: 'Similarities', items: ofType('similarity') },
            { group: 'Distances', items: ofType('distance') },
          ]}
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
