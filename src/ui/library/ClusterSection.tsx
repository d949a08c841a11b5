import { Button, Group } from '@mantine/core';
import { originOf } from '../../model/library/library.ts';
import { clustersAt } from '../../model/library/top-map.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { showLibraryDialog } from '../../state/libraries.ts';
import { openOrOfferSample } from '../../state/library-spaces.ts';
import classes from './library.module.css';
import { useFate } from './use-library.ts';

/** Heads the molecule panel of a top map, where the molecule stands for a cluster. */
export function ClusterSection({ space, row }: { space: Space; row?: number }) {
  const name = originOf(space);
  const { isGone } = useFate(name?.library ?? '');
  if (!name) return null;
  if (row === undefined)
    return (
      <section className={classes.cluster} aria-label="Cluster of the library">
        <b>Each point is a cluster</b>
        <span>
          One real member stands for it. Double-click a point to open its molecules, or select several and press Enter.
        </span>
      </section>
    );
  const clusters = clustersAt(space, [row]);
  return (
    <section className={classes.cluster} aria-label="Cluster of the library">
      <b>
        Cluster {clusters.ids[0]} · {countOf(clusters.total, 'molecule')}
      </b>
      <Group gap={6}>
        <Button flex="1 0 auto" px={8} disabled={isGone} onClick={() => openOrOfferSample(name, clusters)}>
          Open the cluster
        </Button>
        <Button
          variant="default"
          px={8}
          disabled={isGone}
          onClick={() => showLibraryDialog({ kind: 'sample', name, clusters })}
        >
          Sample…
        </Button>
      </Group>
      <span className="quiet">Below: its representative, and the cluster’s means.</span>
    </section>
  );
}
