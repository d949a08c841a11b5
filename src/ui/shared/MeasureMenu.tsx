import { Button, Popover, SimpleGrid } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { useState, type SyntheticEvent } from 'react';
import { measureLabel, takeMeasure, type Measure } from '../../methods/measure.ts';
import type { Options } from '../../model/parameters.ts';
import type { Space } from '../../model/space.ts';
import { draftOptions, measureDraftOf } from './measure-draft.ts';
import { MeasureFields } from './MeasureFields.tsx';

interface Props {
  readonly space: Space;
  readonly measure: Measure;
  readonly onChange: (measure: Measure) => void;
}

/** A tool's features and metric, as one button that opens their form. */
export function MeasureMenu({ space, measure, onChange }: Props) {
  const [opened, setOpened] = useState(false);
  const label = measureLabel(measure);
  function apply(options: Options) {
    onChange(takeMeasure(options, space)[0]);
    setOpened(false);
  }
  return (
    <Popover
      opened={opened}
      onChange={setOpened}
      position="right"
      width={480}
      middlewares={{ shift: { padding: 8 }, flip: true }}
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button
          variant="default"
          justify="space-between"
          fw={400}
          px={8}
          rightSection={<ChevronDown />}
          aria-label={`Compare by: ${label}`}
          onClick={() => setOpened(!opened)}
        >
          <span className="quiet">By&nbsp;</span>
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <MeasureForm space={space} measure={measure} onSubmit={apply} />
      </Popover.Dropdown>
    </Popover>
  );
}

function MeasureForm({ space, measure, onSubmit }: Omit<Props, 'onChange'> & { onSubmit: (options: Options) => void }) {
  const [draft, setDraft] = useState(() => measureDraftOf(space, measure));
  const options = draftOptions(space, draft);
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    // React passes an event from a portal up to any form that holds the button.
    event.stopPropagation();
    if (options) onSubmit(options);
  }
  return (
    <form onSubmit={submit}>
      <SimpleGrid cols={2} spacing="lg" verticalSpacing="xs">
        <MeasureFields space={space} draft={draft} onChange={setDraft} />
        <Button type="submit" disabled={!options} style={{ gridColumn: 2 }}>
          Apply
        </Button>
      </SimpleGrid>
    </form>
  );
}
