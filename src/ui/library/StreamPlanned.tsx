import { useCallback } from 'react';
import { cellText } from '../../model/column.ts';
import type { StreamPlan } from '../../model/library/streaming.ts';
import { hasStructures, smilesAt } from '../../model/space.ts';
import { formatBytes, formatCount, formatDuration } from '../../model/wording.ts';
import { previewFiles } from '../../state/rereading.ts';
import { RowStructure } from '../shared/Structure.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Facts } from './Facts.tsx';
import classes from './library.module.css';

const SHOWN = 4;

interface Props {
  readonly files: readonly File[];
  readonly structureColumn?: string;
  readonly idColumn?: string;
}

/** What a library keeps of a record: its structure and its id. The plan reports any fault in reading them. */
export function FirstRecords({ files, structureColumn, idColumn }: Props) {
  const { value: space } = useAnswer(
    useCallback(
      (signal: AbortSignal) => previewFiles(files, { structureColumn, idColumn }, signal),
      [files, structureColumn, idColumn],
    ),
  );
  const rows = space && hasStructures(space) ? Math.min(SHOWN, space.size) : 0;
  return (
    <div className={classes.first} role="group" aria-label="The first molecules">
      {space?.size === 0 && (
        <span className={classes.fault}>No molecule is read this way. {space.report.rejected.at(0)?.reason}</span>
      )}
      {space &&
        Array.from({ length: rows }, (_, row) => (
          <figure key={row} title={smilesAt(space.molecules, row)}>
            <RowStructure molecules={space.molecules} row={row} width={160} height={68} />
            <figcaption className="clipped">{cellText(space.ids, row)}</figcaption>
          </figure>
        ))}
    </div>
  );
}

export function Estimates({ plan, seconds }: { plan: StreamPlan; seconds: number }) {
  const { records, isCounted, libraryBytes, neededBytes, freeBytes, reading } = plan;
  const lacksRoom = freeBytes !== undefined && neededBytes > freeBytes;
  const warnings = [
    ...(lacksRoom ? ['That is more than the browser has free. Write to a folder, or delete a library.'] : []),
    ...reading.warnings,
  ];
  return (
    <section className={classes.estimates} aria-label="Estimates">
      <Facts
        facts={{
          [isCounted ? 'Records' : 'Records, estimated']: formatCount(
            isCounted ? records : Number(records.toPrecision(2)),
          ),
          'Time, estimated': formatDuration(Number(seconds.toPrecision(1))),
          'Library, estimated': formatBytes(libraryBytes),
          'Space needed, estimated': formatBytes(neededBytes),
          'Space free, estimated': freeBytes === undefined ? 'unknown' : formatBytes(freeBytes),
        }}
      />
      {warnings.map((warning) => (
        <span key={warning} className={classes.fault}>
          {warning}
        </span>
      ))}
    </section>
  );
}
