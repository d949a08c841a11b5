import { Anchor, UnstyledButton } from '@mantine/core';
import { useCallback, useMemo } from 'react';
import { featuresPhrase } from '../../methods/features/index.ts';
import { isLookedUp, metricOf } from '../../methods/metrics/index.ts';
import { cellText } from '../../model/column.ts';
import { can, contentsOf } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatNumber } from '../../model/wording.ts';
import { neighborFinder } from '../../state/lookups.ts';
import { pointAt, select } from '../../state/selection.ts';
import { showMolecule } from '../map/show-molecule.ts';
import { ChannelValues } from '../shared/ChannelValues.tsx';
import { RowStructure } from '../shared/Structure.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Unanswered } from '../tools/Fault.tsx';
import classes from './molecule.module.css';

const COUNT = 10;
/** Pixels. */
const PICTURE = { width: 128, height: 80 };
const REACTION_PICTURE = { width: 248, height: 124 };

export function Neighbors({ sheet, row }: { sheet: Sheet; row: number }) {
  const { space } = sheet;
  const { measure, fault, find } = useMemo(() => neighborFinder(space), [space]);
  const { value, error, retry } = useAnswer(
    useCallback((signal: AbortSignal) => find(row, COUNT, signal), [find, row]),
  );
  const neighbors = value?.neighbors;
  const metric = value && metricOf(value.metric);
  const selectAll = () => select([row, ...(neighbors ?? []).map((neighbor) => neighbor.row)], 'replace', 'selected');
  return (
    <section className={classes.neighbors} aria-label="Nearest neighbours">
      <div className={classes.smiles}>
        <h3 className="heading spacer">Nearest neighbours</h3>
        <Anchor component="button" size="xs" onClick={selectAll}>
          Select
        </Anchor>
      </div>
      {metric && (
        <span className="quiet">
          By {isLookedUp(metric.id) ? metric.type : `${metric.label} ${metric.type}`} on{' '}
          {featuresPhrase(measure.features)}.{fault && ` The map’s features cannot be used. ${fault}`}
        </span>
      )}
      <Unanswered error={error} retry={retry} />
      {neighbors?.length === 0 && (
        <span className="quiet">There is no other {contentsOf(space).one} in this space.</span>
      )}
      {neighbors?.map((neighbor) => (
        <UnstyledButton
          key={neighbor.row}
          className={classes.neighbor}
          onClick={() => {
            pointAt(undefined);
            showMolecule(neighbor.row);
          }}
          onPointerEnter={() => pointAt(neighbor.row)}
          onPointerLeave={() => pointAt(undefined)}
        >
          <RowStructure
            molecules={space.molecules}
            row={neighbor.row}
            {...(can(space, 'react') ? REACTION_PICTURE : PICTURE)}
          />
          <span className={classes.facts}>
            <b className="clipped">{cellText(space.ids, neighbor.row)}</b>
            <span>
              <span className="quiet">{metric?.label}</span>{' '}
              {metric?.type === 'distance' ? formatNumber(neighbor.value, 4) : neighbor.value.toFixed(3)}
            </span>
            <ChannelValues sheet={sheet} row={neighbor.row} />
          </span>
        </UnstyledButton>
      ))}
    </section>
  );
}
