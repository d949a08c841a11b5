import { Button, Group, Modal } from '@mantine/core';
import { useCallback, useState, type SyntheticEvent } from 'react';
import type { Cut } from '../../methods/clusterings/clustering.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { findTree, type ClusterTable } from '../../state/clusters.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { Dendrogram } from './Dendrogram.tsx';

interface Props {
  readonly space: Space;
  readonly table: ClusterTable;
  readonly onCut: (cut: Cut) => void;
  readonly onClose: () => void;
}

export function TreeDialog({ space, table, onCut, onClose }: Props) {
  const { value: tree, error } = useAnswer(
    useCallback((signal: AbortSignal) => findTree(space, table, signal), [space, table]),
  );
  const [chosen, setChosen] = useState<{ height: number; count: number }>();
  const count = chosen?.count ?? table.centers.length;
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (chosen) onCut({ radius: chosen.height });
    onClose();
  }
  return (
    <Modal opened onClose={onClose} title="Dendrogram" size={1040}>
      {tree ? (
        <form onSubmit={submit} onKeyDown={(event) => event.key === 'Enter' && submit(event)}>
          <Dendrogram tree={tree} count={count} onChange={setChosen} />
          <Group>
            <span className="quiet spacer">
              Two clusters join at the height of their distance. Drag the line, or move it with the arrow keys.
            </span>
            <Button type="submit">Cut into {countOf(count, 'cluster')}</Button>
          </Group>
        </form>
      ) : (
        <span className="quiet">
          {error === undefined ? 'Building the tree…' : isCancellation(error) ? 'Cancelled.' : messageOf(error)}
        </span>
      )}
    </Modal>
  );
}
