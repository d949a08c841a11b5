import { Anchor } from '@mantine/core';
import { useMemo } from 'react';
import type { Measure } from '../../methods/measure.ts';
import { countIn } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import { pickedAmong, pickedRows, picksOf } from '../../state/picks.ts';
import { rowsOf, select } from '../../state/selection.ts';
import { ScopeExport } from '../tools/ScopeExport.tsx';
import classes from '../tools/tools.module.css';
import { CoverageCurve } from './CoverageCurve.tsx';

export function PickResult({ sheet, measure }: { sheet: Sheet; measure: Measure }) {
  const { space } = sheet;
  const { summary, places } = picksOf(space) ?? {};
  const rows = useMemo(() => places && { picks: pickedRows(places), among: pickedAmong(places) }, [places]);
  if (!rows) return null;
  const { picks } = rows;
  const { passing } = rowsOf(sheet);
  const failing = picks.filter((row) => !passing[row]).length;
  return (
    <div className={classes.result}>
      <span role="status" className={classes.prose}>
        {summary}.{' '}
        <Anchor component="button" inherit onClick={() => select(picks, 'replace', 'selected')}>
          Select the picks
        </Anchor>
      </span>
      {failing > 0 && (
        <p className={classes.warning}>
          The filters now leave out {formatCount(failing)} of the picks. Pick again to keep within them.
        </p>
      )}
      {picks.length > 0 && (
        <>
          <ScopeExport
            sheet={sheet}
            scope={{ suffix: 'picks', rows: picks }}
            label="Export the picks"
            caption={`${countIn(space, picks.length)}, in the order of picking`}
          />
          <CoverageCurve space={space} measure={measure} {...rows} />
        </>
      )}
    </div>
  );
}
