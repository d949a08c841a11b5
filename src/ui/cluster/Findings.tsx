import { Anchor, Button } from '@mantine/core';
import { useMemo, useState } from 'react';
import type { Cut } from '../../methods/clusterings/clustering.ts';
import { clusterings } from '../../methods/clusterings/index.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import { formatCount, formatNumber } from '../../model/wording.ts';
import { recut, type ClusterTable } from '../../state/clusters.ts';
import classes from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { Fault } from '../tools/Fault.tsx';
import { AssignForm } from './AssignForm.tsx';
import { ScanChart } from './ScanChart.tsx';
import { TreeDialog } from './TreeDialog.tsx';

function sentenceOn(space: Space, { step, sizes, spreads, distances }: ClusterTable): string {
  const alone = sizes.filter((size) => size === 1).length;
  if (alone === sizes.length) return `${step.summary}. Every ${contentsOf(space).one} is alone.`;
  const sum = spreads.reduce((total, spread, label) => total + (spread * (sizes[label] - 1) || 0), 0);
  const mean = formatNumber(sum / (distances.length - sizes.length), 2);
  const singletons = alone > 0 ? `, and ${countIn(space, alone)} ${alone === 1 ? 'is' : 'are'} alone` : '';
  const largest = sizes.length > 1 ? ` The largest holds ${formatCount(sizes[0])}${singletons}.` : '';
  return `${step.summary}.${largest} The mean distance to a centre is ${mean}.`;
}

interface Props {
  readonly space: Space;
  readonly table: ClusterTable;
  /** Turns to the form, which the findings have pushed out of sight. */
  readonly onChange: () => void;
}

/** What was found, and the ways to divide it more or less finely, or to use it on another space. */
export function Findings({ space, table, onChange }: Props) {
  const [isTreeOpen, setTreeOpen] = useState(false);
  const { busy, fault, run } = useRun();
  const sentence = useMemo(() => sentenceOn(space, table), [space, table]);
  const { scan, step, centers } = table;
  const hasTree = clusterings.some((method) => method.id === step.parameters.method && 'tree' in method);
  const cutAt = (cut: Cut) => busy || run(() => recut(space, table, cut));
  return (
    <div className={classes.result}>
      <div>
        <span role="status">{sentence}</span>{' '}
        <Anchor component="button" inherit underline="always" onClick={onChange}>
          Change the settings
        </Anchor>
      </div>
      {scan && scan.points.length > 1 && (
        <ScanChart scan={scan} count={centers.length} onChoose={(k) => cutAt({ k })} />
      )}
      {hasTree && space.size > 1 && (
        <Button variant="default" onClick={() => setTreeOpen(true)}>
          Cut the dendrogram…
        </Button>
      )}
      {isTreeOpen && <TreeDialog space={space} table={table} onCut={cutAt} onClose={() => setTreeOpen(false)} />}
      <Fault>{fault}</Fault>
      <AssignForm space={space} table={table} />
    </div>
  );
}
