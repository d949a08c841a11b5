import { Button, Stack } from '@mantine/core';
import { useState } from 'react';
import type { Space } from '../../model/space.ts';
import { assign, lastClusterStep, type ClusterTable } from '../../state/clusters.ts';
import { SpaceSelect, useOtherSpaces } from '../tools/SpaceSelect.tsx';
import classes from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import { Fault } from '../tools/Fault.tsx';

export function AssignForm({ space, table }: { space: Space; table: ClusterTable }) {
  const others = useOtherSpaces(space);
  const [otherId, setOtherId] = useState<number>();
  const [assignedTo, setAssignedTo] = useState<ClusterTable>();
  const { busy, fault, run } = useRun();
  const other = others.find(({ id }) => id === otherId) ?? others.at(0);
  if (!other) return null;
  const step = assignedTo === table ? lastClusterStep(other, 'assigned') : undefined;
  function choose(id: number | undefined) {
    setOtherId(id);
    setAssignedTo(undefined);
  }
  return (
    <details className={classes.folded}>
      <summary>Assign another space to these clusters</summary>
      <Stack gap={8}>
        <SpaceSelect label="Space to assign" spaces={others} value={other} onChange={choose} />
        <Button
          variant="default"
          loading={busy}
          onClick={() => run(() => assign(space, table, other).then(() => setAssignedTo(table)))}
        >
          Assign
        </Button>
        {step && (
          <span role="status">
            {step.summary}. That space now has the column “{step.columns?.[0]}”.
          </span>
        )}
        <Fault>{fault}</Fault>
      </Stack>
    </details>
  );
}
