import { useEffect, useRef } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { clustersOf, lastClusterStep } from '../../state/clusters.ts';
import classes from '../tools/tools.module.css';
import { ClusterBrowser } from './ClusterBrowser.tsx';
import { ClusterForm } from './ClusterForm.tsx';
import { Findings } from './Findings.tsx';

export function ClusterPanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const table = clustersOf(space);
  const assignment = lastClusterStep(space, 'assigned');
  const results = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    // After the frame that draws them.
    if (table) requestAnimationFrame(() => results.current?.scrollIntoView({ block: 'start' }));
  }, [table]);
  function showForm() {
    panel.current?.scrollIntoView({ block: 'start' });
    panel.current?.querySelector('select')?.focus();
  }
  return (
    <section ref={panel} aria-label="Cluster">
      <ClusterForm sheet={sheet} table={table} />
      {assignment && (
        <div className={classes.result}>
          {assignment.summary}. <span className="quiet">The numbers are those that the clusters had then.</span>
        </div>
      )}
      {table && (
        <div ref={results}>
          <Findings space={space} table={table} onChange={showForm} />
          <ClusterBrowser sheet={sheet} table={table} />
        </div>
      )}
    </section>
  );
}
