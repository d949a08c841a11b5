import { useRef } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { clustersOf, lastClusterStep } from '../../state/clusters.ts';
import classes from '../tools/tools.module.css';
import { AssignForm } from './AssignForm.tsx';
import { ClusterBrowser } from './ClusterBrowser.tsx';
import { ClusterForm } from './ClusterForm.tsx';
import { Findings } from './Findings.tsx';

export function ClusterPanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const table = clustersOf(space);
  const assignment = lastClusterStep(space, 'assigned');
  const results = useRef<HTMLDivElement>(null);
  // After the frame that draws them.
  const showResults = () => requestAnimationFrame(() => results.current?.scrollIntoView({ block: 'start' }));
  return (
    <section aria-label="Cluster">
      <ClusterForm sheet={sheet} onDone={showResults} />
      {assignment && (
        <div className={classes.result}>
          {assignment.summary}. <span className="quiet">The numbers are those that the clusters had then.</span>
        </div>
      )}
      {table && (
        <div ref={results}>
          <Findings space={space} table={table} />
          <AssignForm space={space} table={table} />
          <ClusterBrowser sheet={sheet} table={table} />
        </div>
      )}
    </section>
  );
}
