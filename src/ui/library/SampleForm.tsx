import { NumberInput, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import type { LibraryName } from '../../model/library/library.ts';
import type { Clusters } from '../../model/library/top-map.ts';
import { seed as seedParameter } from '../../model/parameters.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { closeLibraryDialog } from '../../state/libraries.ts';
import { openClusters, roomLeft } from '../../state/library-spaces.ts';
import { ActionForm } from '../spaces/ActionForm.tsx';

/** Enough to see a cluster's shape, and mapped in seconds. */
const USUAL_SIZE = 10_000;
const WHOLE = { allowDecimal: false, allowNegative: false, hideControls: true };

export function SampleForm({ name, clusters: { ids, total } }: { name: LibraryName; clusters: Clusters }) {
  const room = roomLeft();
  const most = Math.min(total, room);
  const [n, setN] = useState<number | string>(Math.min(USUAL_SIZE, room, Math.ceil(total / 2)));
  const [seed, setSeed] = useState<number | string>(seedParameter.default);
  function open() {
    closeLibraryDialog();
    openClusters(name, ids, { n: Number(n), seed: Number(seed) });
  }
  return (
    <ActionForm label="Open the sample" isReady={Number(n) >= 1 && Number(n) <= most && seed !== ''} onSubmit={open}>
      <span>
        Drawn at random from {countOf(total, 'molecule')}.
        {total > room && ` Memory has room for ${formatCount(room)} more, so they cannot all be opened.`}
      </span>
      <SimpleGrid cols={2} spacing="sm">
        <NumberInput
          {...WHOLE}
          data-autofocus
          label="Molecules"
          thousandSeparator=","
          min={1}
          max={most}
          value={n}
          onChange={setN}
        />
        <NumberInput {...WHOLE} label="Seed" max={seedParameter.max} value={seed} onChange={setSeed} />
      </SimpleGrid>
    </ActionForm>
  );
}
