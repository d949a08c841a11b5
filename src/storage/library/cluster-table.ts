import { placeAmong, type ClusterTable } from '../../model/library/library.ts';
import { packTexts, textAt, type Texts } from '../../model/texts.ts';
import type { Field, FieldTypes } from '../fields.ts';
import { readTable, writeTable } from '../parquet.ts';

export function encodeClusters({ ids, counts, representatives, sums }: ClusterTable): Promise<Blob> {
  return writeTable([
    { name: 'cluster_id', type: 'number', values: ids },
    { name: 'count', type: 'number', values: counts },
    { name: 'smiles', type: 'string', ...representatives.smiles },
    { name: 'id', type: 'string', ...representatives.ids },
    { name: 'distance', type: 'number', values: representatives.distances },
    ...sums.map(({ values }, i): Field => ({ name: `sum_${i}`, type: 'number', values })),
  ]);
}

export async function decodeClusters(blob: Blob, sumNames: readonly string[]): Promise<ClusterTable> {
  const numeric = ['cluster_id', 'count', 'distance', ...sumNames.map((_, i) => `sum_${i}`)];
  const types: FieldTypes = {
    smiles: 'string',
    id: 'string',
    ...Object.fromEntries(numeric.map((name) => [name, 'number'])),
  };
  const fields = await readTable(blob, types);
  const numbers = (name: string) => (fields[name] as { values: Float64Array }).values;
  const texts = (name: string) => fields[name] as Texts;
  return {
    ids: numbers('cluster_id'),
    counts: numbers('count'),
    representatives: { smiles: texts('smiles'), ids: texts('id'), distances: numbers('distance') },
    sums: sumNames.map((name, i) => ({ name, values: numbers(`sum_${i}`) })),
    measured: numbers('count'),
  };
}

/** Counts and sums add up. The representative is the nearest to the centre, and on a tie that of the earlier table. */
export function mergeClusters(tables: readonly ClusterTable[]): ClusterTable {
  if (tables.length === 1) return tables[0];
  const ids = Float64Array.from(new Set(tables.flatMap((table) => [...table.ids]))).sort();
  const places = tables.map((table) => table.ids.map((id) => placeAmong(ids, id)));
  function added(valuesOf: (table: ClusterTable) => Float64Array | undefined): Float64Array {
    const sums = new Float64Array(ids.length);
    tables.forEach((table, t) => valuesOf(table)?.forEach((value, row) => (sums[places[t][row]] += value)));
    return sums;
  }
  const best = Array<{ smiles: string; id: string; distance: number }>(ids.length);
  tables.forEach(({ representatives: own }, t) =>
    places[t].forEach((place, row) => {
      if (best[place] && best[place].distance <= own.distances[row]) return;
      best[place] = { smiles: textAt(own.smiles, row), id: textAt(own.ids, row), distance: own.distances[row] };
    }),
  );
  const sumIn = (table: ClusterTable, name: string) => table.sums.find((sum) => sum.name === name)?.values;
  return {
    ids,
    counts: added(({ counts }) => counts),
    representatives: {
      smiles: packTexts(best.map(({ smiles }) => smiles)),
      ids: packTexts(best.map(({ id }) => id)),
      distances: Float64Array.from(best, ({ distance }) => distance),
    },
    sums: tables[0].sums
      .filter(({ name }) => tables.every((table) => sumIn(table, name)))
      .map(({ name }) => ({ name, values: added((table) => sumIn(table, name)) })),
    measured: added(({ measured }) => measured),
  };
}
