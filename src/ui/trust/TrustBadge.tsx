import { Anchor, Button, Popover, Stack, UnstyledButton } from '@mantine/core';
import { Info } from 'lucide-react';
import { memo, useCallback, useState } from 'react';
import { measureLabel } from '../../methods/measure.ts';
import { sumOf } from '../../model/arrays.ts';
import { placementOf } from '../../model/combination.ts';
import { countIn, reworded } from '../../model/contents.ts';
import { TRUST_NEIGHBORS } from '../../model/maps/trust.ts';
import type { Space } from '../../model/space.ts';
import { formatNumber, percent } from '../../model/wording.ts';
import { featuresFault } from '../../state/lookups.ts';
import { showError } from '../../state/notices.ts';
import { awaitTrust, colorByTrust, knownTrust, measureTrust, type SpaceMap, type Trust } from '../../state/trust.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useRun } from '../tools/use-run.ts';
import classes from './trust.module.css';

interface Props {
  readonly space: Space;
  readonly map: SpaceMap;
}

function caveatsOn(space: Space, trust: Trust): string[] {
  if ('sample' in trust)
    return [
      `Estimated from ${countIn(space, trust.sample)}, to within ${formatNumber(100 * trust.error, 1)} percentage points.`,
    ];
  const { values, copied, recall } = trust;
  const placed = values.subarray(placementOf(space)?.fitted ?? space.size);
  return [
    recall !== undefined &&
      `An estimate, since the search found only about ${percent(recall, 0)} of the true neighbours.`,
    placed.length > 0 &&
      `For the ${countIn(space, placed.length)} placed on it later, it is ${percent(sumOf(placed) / placed.length, 0)}.`,
    copied > 0 &&
      `${countIn(space, copied)} have ${TRUST_NEIGHBORS} or more look-alikes. Only the earliest count, so their trust may read low.`,
  ].filter((caveat) => caveat !== false);
}

/** Its key must change with the map. */
export const TrustBadge = memo(function TrustBadge({ space, map }: Props) {
  const [first] = useState({ space, map });
  const [opened, setOpened] = useState(false);
  const { busy, run } = useRun();
  const waited = useAnswer(
    useCallback((signal: AbortSignal) => awaitTrust(first.space, first.map, signal).then(() => true), [first]),
  );
  const start = (job: typeof measureTrust | typeof colorByTrust) => () => {
    if (!busy) run(() => job(space, map).catch(showError('Could not measure trust')));
  };

  const trust = knownTrust(map);
  if (!trust) {
    if ((!waited.value && waited.error === undefined) || featuresFault(space, map.request.features)) return null;
    return (
      <div className={classes.badge} role="group" aria-label="Trust">
        <Anchor component="button" inherit onClick={start(measureTrust)}>
          Measure how many true neighbours this map keeps close
        </Anchor>
      </div>
    );
  }
  const about = 'sample' in trust || trust.recall !== undefined ? 'about ' : '';
  return (
    <div className={classes.badge} role="group" aria-label="Trust">
      <Popover opened={opened} onChange={setOpened} position="top-start" width={320} shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <UnstyledButton className={classes.share} onClick={() => setOpened(!opened)}>
            <span>
              Trust: {about}
              <b>{percent(trust.share, 0)}</b> of true neighbours stay close
              {map.forest && ' in the plane'}
            </span>
            <Info />
          </UnstyledButton>
        </Popover.Target>
        <Popover.Dropdown>
          <Stack gap={8} fz={12} tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
            <span>
              {reworded(
                space,
                `No flat map keeps all similar molecules together. Of the ${TRUST_NEIGHBORS} that are most like a molecule, `,
              )}
              <b>{(TRUST_NEIGHBORS * trust.share).toFixed(1)}</b> on average are among the {TRUST_NEIGHBORS} points
              nearest to it here. The rest may lie just beyond those, or far away: point at a dot to see.
            </span>
            {map.forest && (
              <span>
                Read a tree along its branches, which join what is most alike. Two branches that lie side by side may be
                unrelated. This share ignores the branches, and judges only the distances on the screen.
              </span>
            )}
            <span className="quiet">
              By {measureLabel(map.request)}. A random map would keep {percent(TRUST_NEIGHBORS / (space.size - 1), 0)}.{' '}
              {caveatsOn(space, trust).join(' ')}
            </span>
            {'sample' in trust && (
              <Button variant="default" loading={busy} onClick={start(measureTrust)}>
                Measure all {countIn(space, space.size)}
              </Button>
            )}
          </Stack>
        </Popover.Dropdown>
      </Popover>
      <Anchor component="button" inherit onClick={start(colorByTrust)}>
        Colour by trust
      </Anchor>
    </div>
  );
});
