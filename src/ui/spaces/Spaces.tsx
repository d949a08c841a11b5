import { UnstyledButton } from '@mantine/core';
import { X } from 'lucide-react';
import { memo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatCount } from '../../model/wording.ts';
import { activate, closeSpace, watchLoad } from '../../state/spaces.ts';
import { listedSpaces, useStore, visibleSheet } from '../../state/store.ts';
import { AddColumns } from '../columns/AddColumns.tsx';
import { Breakable } from '../shared/Breakable.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { SpaceDetails } from './SpaceDetails.tsx';
import { SpaceMenu } from './SpaceMenu.tsx';
import classes from './spaces.module.css';

/** Brings a row into sight, and keeps it there while searches and filters take the list's room. */
function reveal(row: HTMLElement | null) {
  const observer = new ResizeObserver(() => row?.scrollIntoView({ block: 'nearest' }));
  const nav = row?.closest('nav');
  if (nav) observer.observe(nav);
  return () => observer.disconnect();
}

export const Spaces = memo(function Spaces() {
  const spaces = useStore(useShallow((state) => listedSpaces(state)));
  const visible = useStore((state) => visibleSheet(state)?.space);
  return (
    <nav className={classes.spaces} aria-label="Spaces">
      <h2 className="heading">Spaces</h2>
      <div className={classes.list}>
        {spaces.map((space) => (
          <div key={space.id} className={classes.space} ref={space === visible ? reveal : undefined}>
            <UnstyledButton aria-current={space === visible} title={space.name} onClick={() => activate(space.id)}>
              <span className={classes.name}>
                <Breakable>{space.name}</Breakable>
              </span>
              <span className="quiet">{formatCount(space.size)}</span>
            </UnstyledButton>
            <SpaceMenu space={space} />
            <IconButton icon={X} size="sm" label={`Close ${space.name}`} onClick={() => closeSpace(space)} />
          </div>
        ))}
        <Loads />
      </div>
      {visible && <SpaceDetails key={visible.id} space={visible} />}
      {visible && visible.size > 0 && <AddColumns space={visible} />}
    </nav>
  );
});

function Loads() {
  const loads = useStore(useShallow(({ jobs }) => jobs.filter(({ target }) => target === 'load')));
  const watched = useStore((state) => state.watchedJobId);
  return loads.map(({ id, label }) => (
    <div key={id} className={classes.space}>
      <UnstyledButton aria-current={id === watched} onClick={() => watchLoad(id)}>
        <span className="clipped">{label}</span>
        <span className="quiet">loading…</span>
      </UnstyledButton>
    </div>
  ));
}
