import { useCallback, useMemo } from 'react';
import { categoryColor } from '../../map/palette.ts';
import { levelAt } from '../../map/scale.ts';
import { clusterings } from '../../methods/clusterings/index.ts';
import { gather } from '../../model/arrays.ts';
import { cellText, type NumberColumn } from '../../model/column.ts';
import { can, countIn } from '../../model/contents.ts';
import { messageOf } from '../../model/errors.ts';
import { membersOf } from '../../model/groups.ts';
import type { ParameterValues } from '../../model/parameters.ts';
import type { Molecules, Space } from '../../model/space.ts';
import { axisOf, binsOf, medianOf, suitsLogScale } from '../../model/statistics.ts';
import { formatNumber } from '../../model/wording.ts';
import { findDescriptor, type ClusterTable } from '../../state/clusters.ts';
import { RowStructure, Structure } from '../shared/Structure.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import classes from './cluster.module.css';

interface Props {
  readonly space: Space;
  readonly table: ClusterTable;
  readonly label: number;
  readonly activity?: NumberColumn;
}

/** Pixels. */
const PICTURE = { width: 140, height: 86 };
const REACTION_PICTURE = { width: 260, height: 112 };
const BINS = 16;

export function ClusterCard({ space: { molecules, ids }, table, label, activity }: Props) {
  const { parameters } = table.step;
  const method = clusterings.find(({ id }) => id === parameters.method);
  const shared = method?.sharedDescriptor?.(parameters as ParameterValues);
  const [center, size] = [table.centers[label], table.sizes[label]];
  return (
    <>
      {shared ? (
        <Scaffold molecules={molecules} row={center} descriptor={shared} />
      ) : can(molecules, 'draw') ? (
        <RowStructure molecules={molecules} row={center} {...(can(molecules, 'react') ? REACTION_PICTURE : PICTURE)} />
      ) : (
        <span className={classes.representative} style={PICTURE}>
          <span className="quiet">Representative</span>
          <b className="clipped">{cellText(ids, center)}</b>
        </span>
      )}
      <div className={classes.facts}>
        <b className="clipped">
          <span className={classes.dot} style={{ background: categoryColor(levelAt(label, size)) }} />
          Cluster {label + 1}
        </b>
        <span className="clipped">{countIn(molecules, size)}</span>
        {size > 1 && (
          <span className="clipped" title="The mean distance of the other members to the representative">
            <span className="quiet">spread</span> {formatNumber(table.spreads[label], 2)}
          </span>
        )}
        {activity && <Distribution table={table} label={label} activity={activity} />}
      </div>
    </>
  );
}

function Scaffold({ molecules, row, descriptor }: { molecules: Molecules; row: number; descriptor: string }) {
  const { value, error } = useAnswer(
    useCallback(
      (signal: AbortSignal) => findDescriptor(molecules, row, descriptor, signal),
      [molecules, row, descriptor],
    ),
  );
  if (value) return <Structure smiles={value} {...PICTURE} />;
  return (
    <span className={classes.blank} style={PICTURE}>
      {value === '' ? 'No ring' : error !== undefined && messageOf(error)}
    </span>
  );
}

/** On the axis of the whole column, so that clusters can be compared. */
function Distribution({ table, label, activity }: Required<Omit<Props, 'space'>>) {
  const { median, path, range } = useMemo(() => {
    const members = membersOf(table.groups, label);
    const axis = axisOf(activity, suitsLogScale(activity));
    const counts = new Uint32Array(BINS + 1);
    for (const bin of binsOf(gather(activity.values, members), axis, BINS)) counts[bin]++;
    const shown = Array.from(counts.subarray(0, BINS));
    const most = Math.max(1, ...shown);
    return {
      median: medianOf(activity.values, members),
      path: shown.map((count, bin) => `M${bin} 1v${-count / most}h0.85V1z`).join(''),
      range: `${activity.name} from ${formatNumber(axis.min, 3)} to ${formatNumber(axis.max, 3)}${axis.log ? ' (log)' : ''}`,
    };
  }, [table, label, activity]);
  if (Number.isNaN(median)) return <span className="quiet clipped">no values</span>;
  return (
    <>
      <span className="clipped">
        <span className="quiet">median</span> {formatNumber(median, 3)}
      </span>
      <svg className={classes.bars} viewBox={`0 0 ${BINS} 1`} preserveAspectRatio="none" aria-hidden>
        <title>{range}</title>
        <path d={path} />
      </svg>
    </>
  );
}
