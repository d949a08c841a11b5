import { Group } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { hasCompanions } from '../../model/companions.ts';
import { originOf } from '../../model/library/library.ts';
import type { Sheet } from '../../model/sheet.ts';
import { AxesBar } from './AxesBar.tsx';
import classes from './map.module.css';
import { MapSettings } from './MapSettings.tsx';
import { MapStage } from './MapStage.tsx';

const LibraryBar = lazy(async () => ({ default: (await import('../library/LibraryBar.tsx')).LibraryBar }));
const PotencyNote = lazy(async () => ({ default: (await import('./PotencyNote.tsx')).PotencyNote }));

/** `sheet` is absent while a file's first picture is shown. */
export function MapPanel({ sheet, children }: { sheet?: Sheet; children: ReactNode }) {
  const origin = sheet && originOf(sheet.space);
  return (
    <section className={classes.panel} aria-label="Map">
      {origin && (
        <Suspense fallback={<div className="toolbar" />}>
          <LibraryBar key={sheet.space.id} sheet={sheet} origin={origin} />
        </Suspense>
      )}
      <div className="toolbar">
        {sheet ? (
          <MapSettings space={sheet.space} axes={sheet.axes} color={sheet.color} size={sheet.size} />
        ) : (
          <span className="quiet">A first look, by PCA of the molecules read so far. The map follows.</span>
        )}
        <Group gap={0} ml="auto">
          {children}
        </Group>
      </div>
      {sheet?.axes && <AxesBar space={sheet.space} axes={sheet.axes} />}
      <Suspense>{sheet && hasCompanions(sheet.space) && <PotencyNote sheet={sheet} />}</Suspense>
      <MapStage sheet={sheet} />
    </section>
  );
}
