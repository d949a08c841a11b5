import { Anchor, Button } from '@mantine/core';
import { useMemo, useState } from 'react';
import { headingsOf, matchedAmong } from '../../../methods/sar/r-group-grid.ts';
import { allRows } from '../../../model/arrays.ts';
import type { RGroupColumns } from '../../../model/r-groups.ts';
import { lastOwnStep } from '../../../model/space.ts';
import { countOf, formatCount } from '../../../model/wording.ts';
import { rowsOf, select } from '../../../state/selection.ts';
import { Substituent } from '../../shared/Fragment.tsx';
import { Structure } from '../../shared/Structure.tsx';
import tools from '../../tools/tools.module.css';
import type { ResultProps } from '../section.ts';
import { GridDialog } from './GridDialog.tsx';
import classes from './series.module.css';

/** Substituents shown for each position. */
const COMMONEST = 3;

interface Props extends ResultProps {
  readonly found: RGroupColumns;
  readonly onEdit: (core: string) => void;
}

export function RGroupResult({ sheet, found, activity, onEdit }: Props) {
  const [isOpen, setOpen] = useState(false);
  const { matched, unmatched, cores, positions } = useMemo(() => {
    const among = matchedAmong(found, allRows(found.cores.codes.length));
    const positions = found.substituents.map((column) => ({
      name: column.name,
      all: headingsOf(column, among.matched),
    }));
    return { ...among, cores: headingsOf(found.cores, among.matched), positions };
  }, [found]);
  // In a subset, these would be the counts of the whole.
  const { timedOut, ambiguous, unread } = lastOwnStep(sheet.space, 'decompose')?.parameters ?? {};
  const core = cores.at(0)?.smiles;
  if (core === undefined) return null;
  const { passing } = rowsOf(sheet);
  const hidden = matched.filter((row) => !passing[row]).length;
  const pick = (rows: readonly number[]) => select(rows, 'replace', 'selected');
  return (
    <div className={tools.result}>
      <div className={classes.centered}>
        <Structure smiles={core} fragment="core" width={260} height={140} />
      </div>
      <span role="status">
        <Anchor component="button" inherit title="Select them" onClick={() => pick(matched)}>
          {countOf(matched.length, 'molecule')}
        </Anchor>{' '}
        {matched.length === 1 ? 'has' : 'have'} this core
        {unmatched.length > 0 && (
          <>
            , and{' '}
            <Anchor component="button" inherit title="Select them" onClick={() => pick(unmatched)}>
              {formatCount(unmatched.length)} did not match
            </Anchor>
          </>
        )}
        .{' '}
        <Anchor component="button" inherit onClick={() => onEdit(core)}>
          Edit the core
        </Anchor>
      </span>
      {hidden > 0 && <span className={tools.fault}>The filters now hide {formatCount(hidden)} of them.</span>}
      {cores.length > 1 && (
        <span className="quiet">
          This is the commonest of its {formatCount(cores.length)} forms, which differ in stereo, atoms or bonds.
        </span>
      )}
      {timedOut === true && <span className={tools.fault}>Time ran out, so a larger common core may exist.</span>}
      {Number(ambiguous) > 0 && (
        <span className={tools.fault}>
          In {countOf(Number(ambiguous), 'molecule')} the core fits in more than one place. The place most like the rest
          was taken.
        </span>
      )}
      {Number(unread) > 0 && (
        <span className={tools.fault}>{countOf(Number(unread), 'molecule')} could not be cut, and did not match.</span>
      )}
      <Button variant="light" onClick={() => setOpen(true)}>
        Open the grid
      </Button>
      {positions.map(({ name, all }) => (
        <div key={name} className={classes.position} role="group" aria-label={name}>
          <span>
            <b>{name}</b>
            <small className="quiet">{all.length > 1 ? `${formatCount(all.length)} kinds` : 'constant'}</small>
          </span>
          {all.slice(0, COMMONEST).map(({ smiles, rows }) => (
            <button key={smiles} type="button" className={classes.plain} title={smiles} onClick={() => pick(rows)}>
              <Substituent smiles={smiles} width={66} height={46} />
              <small className="quiet">{formatCount(rows.length)}</small>
            </button>
          ))}
        </div>
      ))}
      {isOpen && <GridDialog {...{ sheet, found, activity, core }} onClose={() => setOpen(false)} />}
    </div>
  );
}
