import { Badge, Button, Checkbox, Group, Popover, SegmentedControl, SimpleGrid, Stack, Tooltip } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { useState, type SyntheticEvent } from 'react';
import { projectionOf, projections } from '../../methods/projections/index.ts';
import { MOST_MAPPED_EXACTLY } from '../../model/limits.ts';
import type { Space } from '../../model/space.ts';
import { percent } from '../../model/wording.ts';
import { projectionRequest, remap, requestOf } from '../../state/maps.ts';
import { currentMap } from '../../state/picture.ts';
import { useStore } from '../../state/store.ts';
import { About } from '../shared/About.tsx';
import { choicesOf, draftOptions, measureDraftOf } from '../shared/measure-draft.ts';
import { MeasureFields } from '../shared/MeasureFields.tsx';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';

export function ProjectionMenu({ space }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  const label = useStore((state) => {
    const { method, metric } = requestOf(space, state);
    return projectionOf(method, metric).label;
  });
  const recall = currentMap(space)?.recall;
  return (
    <>
      <Popover opened={opened} onChange={setOpened} position="bottom-start" width={760} trapFocus returnFocus>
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
      {recall !== undefined && <Approximate recall={recall} />}
    </>
  );
}

function Approximate({ recall }: { recall: number }) {
  return (
    <Tooltip
      label={`This map rests on an approximate search, which found an estimated ${percent(recall, 0)} of the true neighbours. The projection’s menu offers an exact one.`}
      events={{ hover: true, focus: true, touch: true }}
    >
      <Badge variant="default" radius="sm" tt="none" fw={500} px={6} tabIndex={0} style={{ flex: 'none' }}>
        Approximate
      </Badge>
    </Tooltip>
  );
}

function ProjectionForm({ space, onDone }: { space: Space; onDone: () => void }) {
  const current = requestOf(space);
  const [method, setMethod] = useState(current.method);
  const [draft, setDraft] = useState<Draft>(current.values);
  const [measureDraft, setMeasureDraft] = useState(() => measureDraftOf(space, current));
  const [isExact, setExact] = useState(current.search === 'exact');
  const { vectors, metric } = choicesOf(space, measureDraft);
  const projection = projectionOf(method, metric.id);
  const measure = draftOptions(space, measureDraft);
  const mayApproximate =
    projection.usesNeighbors && vectors !== 'matrix' && (vectors !== 'bit' || space.size > MOST_MAPPED_EXACTLY);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const search = mayApproximate && isExact ? 'exact' : 'auto';
    remap(space, projectionRequest({ method, ...valuesOf(projection.parameters, draft), ...measure, search }, space));
    onDone();
  }
  return (
    <form onSubmit={submit}>
      <SimpleGrid cols={3} spacing="lg" style={{ gridTemplateColumns: 'minmax(0, 5fr) repeat(2, minmax(0, 4fr))' }}>
        <Stack gap={8}>
          <h2 className="heading">Projection</h2>
          <SegmentedControl
            aria-label="Method"
            style={{ flexWrap: 'wrap' }}
            data={projections.map(({ id }) => ({ value: id, label: projectionOf(id, metric.id).label }))}
            value={method}
            onChange={setMethod}
          />
          <About method={projection} />
          <ParameterFields parameters={projection.parameters} draft={draft} onChange={setDraft} />
        </Stack>
        <MeasureFields space={space} draft={measureDraft} onChange={setMeasureDraft} />
      </SimpleGrid>
      <Group mt="sm" wrap="nowrap">
        {mayApproximate && (
          <Checkbox
            label="Exact search, even where it takes minutes"
            checked={isExact}
            onChange={(event) => setExact(event.currentTarget.checked)}
          />
        )}
        <Button type="submit" ml="auto" disabled={!measure || !isValid(projection.parameters, draft)}>
          Map with {projection.label}
        </Button>
      </Group>
    </form>
  );
}
