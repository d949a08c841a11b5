import { SegmentedControl } from '@mantine/core';
import { lazy, Suspense, useRef, useState, type ComponentType } from 'react';
import { offeredFor, type Ability } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space, Step } from '../../model/space.ts';
import tools from '../tools/tools.module.css';
import { ActivityFields } from './ActivityFields.tsx';
import classes from './sar.module.css';
import type { SectionProps } from './section.ts';
import { useActivity } from './use-activity.ts';
import { useScopes } from './use-scopes.ts';

interface Section {
  readonly name: string;
  readonly demands?: Ability;
  /** Of the step that it records. */
  readonly operation: Step['operation'];
  readonly Body: ComponentType<SectionProps>;
}

const SECTIONS: readonly Section[] = [
  {
    name: 'Series',
    demands: 'search',
    operation: 'cluster',
    Body: lazy(async () => ({ default: (await import('./SeriesSection.tsx')).SeriesSection })),
  },
  {
    name: 'Cliffs',
    operation: 'cliffs',
    Body: lazy(async () => ({ default: (await import('./CliffsSection.tsx')).CliffsSection })),
  },
  {
    name: 'R-groups',
    operation: 'decompose',
    demands: 'search',
    Body: lazy(async () => ({ default: (await import('./RGroupsSection.tsx')).RGroupsSection })),
  },
  {
    name: 'Matched pairs',
    operation: 'pair',
    demands: 'search',
    Body: lazy(async () => ({ default: (await import('./PairsSection.tsx')).PairsSection })),
  },
];

/** Where the work on this space left off. */
function latestOf(sections: readonly Section[], { steps }: Space): Section {
  const used = steps.flatMap((step) => sections.filter(({ operation }) => operation === step.operation));
  return used.at(-1) ?? sections[0];
}

/** A section that has been opened keeps its form and its result while another is on top. */
export function SarPanel({ sheet }: { sheet: Sheet }) {
  const sections = offeredFor(sheet.space, SECTIONS);
  const [opened, setOpened] = useState(() => [latestOf(sections, sheet.space).name]);
  const { choice, activity, fault, choose } = useActivity(sheet);
  const scopes = useScopes(sheet);
  const bar = useRef<HTMLDivElement>(null);
  const open = (name: string) => setOpened([name, ...opened.filter((each) => each !== name)]);
  function turnTo(name: string) {
    open(name);
    // The link that was pressed is about to be hidden, and would take the keyboard's place with it.
    bar.current?.querySelector<HTMLElement>(`[value="${name}"]`)?.focus();
  }
  return (
    <section aria-label="SAR">
      {sections.length > 1 && (
        <div className={classes.sections} ref={bar}>
          <SegmentedControl
            aria-label="Analysis"
            data={sections.map(({ name }) => name)}
            value={opened[0]}
            onChange={open}
          />
        </div>
      )}
      <div className={tools.panel} style={{ paddingBlock: '4px 0' }}>
        <ActivityFields space={sheet.space} {...{ choice, activity, fault }} onChange={choose} />
      </div>
      {sections.map(({ name, Body }) => (
        <section key={name} aria-label={name} hidden={name !== opened[0]}>
          <Suspense>{opened.includes(name) && <Body {...{ sheet, activity, scopes }} onOpen={turnTo} />}</Suspense>
        </section>
      ))}
    </section>
  );
}
