import { Stack } from '@mantine/core';
import { useCallback } from 'react';
import { messageOf } from '../../model/errors.ts';
import type { ClusterTable, Library, LibraryName } from '../../model/library/library.ts';
import { formatBytes, formatCount, formatNumber } from '../../model/wording.ts';
import { Chart, type Draw } from '../shared/Chart.tsx';
import { Fault } from '../tools/Fault.tsx';
import { Facts } from './Facts.tsx';
import { useLibrary } from './use-library.ts';
import { FEATURE_NAMES } from './wording.ts';

export function Statistics({ name }: { name: LibraryName }) {
  const { value: library, error } = useLibrary(name);
  return library ? <Figures library={library} /> : <Fault>{error === undefined ? undefined : messageOf(error)}</Fault>;
}

/** Each cluster's mean weighs as much as the cluster, also where only a sample of it was measured. */
function meanOf({ counts, measured }: ClusterTable, sums: Float64Array): number {
  let [sum, weight] = [0, 0];
  for (let i = 0; i < counts.length; i++) {
    if (measured[i] === 0) continue;
    sum += (counts[i] * sums[i]) / measured[i];
    weight += counts[i];
  }
  return sum / weight;
}

function Figures({ library: { total, bytes, clusters, rejected, model, isEstimated } }: { library: Library }) {
  const { counts, sums } = clusters;
  const sorted = counts.toSorted();
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  const draw = useCallback<Draw>(
    (plot) => ({
      x: { label: 'Molecules in a cluster' },
      y: { label: 'Clusters', grid: true },
      marginLeft: 48,
      marks: [
        plot.rectY(counts, { ...plot.binX({ y: 'count' }, { thresholds: 30 }), fill: 'var(--accent)' }),
        plot.ruleY([0]),
      ],
    }),
    [counts],
  );
  return (
    <Stack gap={10}>
      <Facts
        facts={{
          Molecules: formatCount(total),
          Clusters: formatCount(counts.length),
          'On disk': formatBytes(bytes),
          ...(model && { 'Rejected records': formatCount(rejected) }),
          'Clustered by': model ? `${FEATURE_NAMES[model.features]}, seed ${model.seed}` : 'another program',
        }}
      />
      <h3 className="heading">Sizes of the clusters</h3>
      <Facts
        facts={{
          Smallest: formatCount(sorted[0]),
          Median: formatCount(median),
          Mean: formatCount(Number((total / counts.length).toFixed(1))),
          Largest: formatCount(sorted[sorted.length - 1]),
        }}
      />
      <Chart label="Histogram of the sizes of the clusters" height={170} draw={draw} />
      <h3 className="heading">Means over all molecules{isEstimated && ', estimated from a sample'}</h3>
      <Facts
        facts={Object.fromEntries(sums.map(({ name, values }) => [name, formatNumber(meanOf(clusters, values), 3)]))}
      />
    </Stack>
  );
}
