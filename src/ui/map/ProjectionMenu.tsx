import { Button, Popover, SegmentedControl, SimpleGrid, Stack } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { useState, type SyntheticEvent } from 'react';
import { featureKindOf } from '../../methods/features/index.ts';
import { projectionOf, projections } from '../../methods/projections/index.ts';
import type { Method } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import { projectionRequest, remap, requestOf } from '../../state/maps.ts';
import { useStore } from '../../state/store.ts';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';

export function ProjectionMenu({ space }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  const { label } = projectionOf(useStore((state) => requestOf(space, state).method));
  return (
    <Popover opened={opened} onChange={setOpened} position="bottom-start" width={520} trapFocus returnFocus>
      <Popover.Target>
        <Button
          variant="default"
          rightSection={<ChevronDown />}
          aria-label={`Projection: ${label}`}
          onClick={() => setOpened(!opened)}
        >
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <ProjectionForm space={space} onDone={() => setOpened(false)} />
      </Popover.Dropdown>
    </Popover>
  );
}

function ProjectionForm({ space, onDone }: { space: Space; onDone: () => void }) {
  const current = requestOf(space);
  const [method, setMethod] = useState(current.method);
  const [draft, setDraft] = useState<Draft>(current.values);
  const [featureDraft, setFeatureDraft] = useState<Draft>(current.features.values);
  const projection = projectionOf(method);
  const featurizer = featureKindOf(current.features.kind);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const features = { kind: featurizer.id, ...valuesOf(featurizer.parameters, featureDraft) };
    remap(space, projectionRequest({ method, features, ...valuesOf(projection.parameters, draft) }));
    onDone();
  }
  return (
    <form onSubmit={submit}>
      <SimpleGrid cols={2} spacing="lg">
        <Stack gap={8}>
          <h2 className="heading">Projection</h2>
          <SegmentedControl
            aria-label="Method"
            data={projections.map(({ id, label }) => ({ value: id, label }))}
            value={method}
            onChange={setMethod}
          />
          <About method={projection} />
          <ParameterFields parameters={projection.parameters} draft={draft} onChange={setDraft} />
        </Stack>
        <Stack gap={8}>
          <h2 className="heading">{featurizer.label} fingerprint</h2>
          <About method={featurizer} />
          <ParameterFields parameters={featurizer.parameters} draft={featureDraft} onChange={setFeatureDraft} />
          <Button
            type="submit"
            mt="auto"
            disabled={!isValid(projection.parameters, draft) || !isValid(featurizer.parameters, featureDraft)}
          >
            Map with {projection.label}
          </Button>
        </Stack>
      </SimpleGrid>
    </form>
  );
}

function About({ method: { help, citation } }: { method: Method }) {
  return (
    <span style={{ fontSize: 12 }}>
      {help} <cite className="quiet">{citation}</cite>
    </span>
  );
}
