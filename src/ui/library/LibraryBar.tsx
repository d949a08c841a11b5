import { Anchor, Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { ArrowLeft, ChevronRight, Database } from 'lucide-react';
import { useMemo } from 'react';
import { allRows } from '../../model/arrays.ts';
import type { LibraryOrigin } from '../../model/library/library.ts';
import { clustersAt, clustersName, isTopMap, type Clusters } from '../../model/library/top-map.ts';
import type { Sheet } from '../../model/sheet.ts';
import { lastOwnStep } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { showLibraryDialog } from '../../state/libraries.ts';
import { openOrOfferSample, openTop, roomLeft } from '../../state/library-spaces.ts';
import { rowsOf } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import { isTaken } from '../shared/use-shortcuts.ts';
import classes from './library.module.css';
import { LibraryMenu } from './LibraryMenu.tsx';
import { Nearest } from './Nearest.tsx';
import { useFate } from './use-library.ts';
import { sizeLine } from './wording.ts';

interface Props {
  readonly sheet: Sheet;
  readonly origin: LibraryOrigin;
}

/** Over the map of any space that comes from a library: where in the library it is, and the ways up and down. */
export function LibraryBar({ sheet, origin: stored }: Props) {
  const { space } = sheet;
  const { renamed = stored.libraryName, isGone } = useFate(stored.library);
  const origin = { ...stored, libraryName: renamed };
  const isTop = isTopMap(space);
  const isWhole = lastOwnStep(space, 'open') !== undefined;
  const all = useMemo(() => clustersAt(space, allRows(isTopMap(space) ? space.size : 0)), [space]);
  const { selected } = rowsOf(sheet);
  const focus = useStore(({ gazes }) => gazes[space.id]?.focus);
  const chosen = useMemo(
    () => clustersAt(space, selected.length > 0 || focus === undefined ? selected : [focus]),
    [space, selected, focus],
  );
  const { libraryName, clusters = [], sample } = origin;
  const part = `${isWhole ? '' : 'part of '}${sample ? 'a sample of ' : ''}${clustersName(clusters)}`;

  return (
    <nav className={`toolbar ${classes.bar}`} aria-label="Library">
      {isTop && isWhole ? (
        <span className={classes.crumb} title={libraryName}>
          <Database />
          <span className="clipped">{libraryName}</span>
        </span>
      ) : (
        <>
          <Anchor
            component="button"
            inherit
            className={classes.crumb}
            title="Back to the map of its clusters"
            onClick={() => openTop(origin)}
          >
            <ArrowLeft />
            <span className="clipped">{libraryName}</span>
          </Anchor>
          <ChevronRight />
        </>
      )}
      <b className={classes.place} aria-current="location">
        {isTop ? sizeLine(all.ids.length, all.total) : `${part} · ${countOf(space.size, 'molecule')}`}
      </b>
      {isGone ? (
        <Gone />
      ) : (
        <div className={classes.actions}>
          {chosen.ids.length > 0 && <OpenChosen origin={origin} chosen={chosen} />}
          {isTop && <Nearest top={space} name={origin} />}
          <LibraryMenu name={origin} chosen={isTop ? chosen : undefined} opened={clusters} />
        </div>
      )}
    </nav>
  );
}

function Gone() {
  return (
    <span className={`quiet ${classes.gone}`} role="status">
      The library is not in this browser now. This space works without it.{' '}
      <Anchor component="button" inherit underline="always" onClick={() => showLibraryDialog({ kind: 'list' })}>
        Open it again…
      </Anchor>
    </span>
  );
}

function OpenChosen({ origin, chosen }: { origin: LibraryOrigin; chosen: Clusters }) {
  const open = () => openOrOfferSample(origin, chosen);
  useWindowEvent('keydown', ({ key, target, repeat, defaultPrevented }) => {
    const isOnControl = target instanceof Element && target.closest('button, a, select, summary, [role="separator"]');
    if (key === 'Enter' && !repeat && !defaultPrevented && !isOnControl && !isTaken(target)) open();
  });
  return (
    <Button size="compact-xs" title="Enter" onClick={open}>
      {chosen.total > roomLeft() ? 'Sample' : 'Open'} {clustersName(chosen.ids)} ({countOf(chosen.total, 'molecule')})
    </Button>
  );
}
