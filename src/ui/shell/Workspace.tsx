import { Splitter } from '@mantine/core';
import type { UseSplitterReturnValue } from '@mantine/hooks';
import { PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import { memo, useDeferredValue, useRef, type RefObject } from 'react';
import type { Sheet } from '../../model/sheet.ts';
import { useStore, visibleSheet } from '../../state/store.ts';
import { useTrailingSheet } from '../../state/trailing.ts';
import { Filters } from '../filters/Filters.tsx';
import { MapPanel } from '../map/MapPanel.tsx';
import { Searches } from '../search/Searches.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { Spaces } from '../spaces/Spaces.tsx';
import { Tools } from '../tools/Tools.tsx';
import { Tray } from '../tray/Tray.tsx';
import classes from './shell.module.css';

const SPLITTER = { h: '100%', lineSize: 1, withHandle: false, handleColor: 'var(--line)', step: '16px' } as const;
const handleProps = () => ({ 'aria-label': 'Resize the panels' });
/** Pixels. On a narrower window, such as a tablet's, the side panels start smaller. */
const WIDE = 1200;

type Splitters = Record<'columns' | 'rows', RefObject<UseSplitterReturnValue | null>>;

export function Workspace() {
  const columns = useRef<UseSplitterReturnValue>(null);
  const rows = useRef<UseSplitterReturnValue>(null);
  const wide = window.innerWidth >= WIDE;

  return (
    <Splitter {...SPLITTER} className={classes.columns} splitterRef={columns} getHandleProps={handleProps}>
      <Splitter.Pane defaultSize={wide ? '232px' : '184px'} min="160px" collapsible className={classes.side}>
        <Spaces />
        <Narrowing />
      </Splitter.Pane>
      <Splitter.Pane defaultSize={100} min="320px" className={classes.pane}>
        <Splitter {...SPLITTER} orientation="vertical" splitterRef={rows} getHandleProps={handleProps}>
          <Splitter.Pane defaultSize={100} min="160px" className={classes.pane}>
            <MapPane columns={columns} rows={rows} />
          </Splitter.Pane>
          <Splitter.Pane
            defaultSize={window.innerHeight > 900 ? '306px' : '184px'}
            min="100px"
            collapsible
            className={classes.pane}
          >
            <ListPane />
          </Splitter.Pane>
        </Splitter>
      </Splitter.Pane>
      <Splitter.Pane defaultSize={wide ? '288px' : '236px'} min="200px" collapsible className={classes.side}>
        <ToolsPane />
      </Splitter.Pane>
    </Splitter>
  );
}

// Each pane reads the sheet by itself, so that a change renders only those that need it at once.

/** A new space's panels come a moment after its map, in a render that yields to input. */
function useSettled(sheet: Sheet | undefined): Sheet | undefined {
  return useDeferredValue(sheet?.space.id) === sheet?.space.id ? sheet : undefined;
}

function Narrowing() {
  const sheet = useSettled(useTrailingSheet());
  if (!sheet) return null;
  return (
    <>
      <Searches sheet={sheet} />
      <Filters key={sheet.space.id} sheet={sheet} />
    </>
  );
}

function MapPane(splitters: Splitters) {
  return (
    <MapPanel sheet={useStore(visibleSheet)}>
      <Folds {...splitters} />
    </MapPanel>
  );
}

function ListPane() {
  const sheet = useSettled(useStore(visibleSheet));
  return sheet && <Tray key={sheet.space.id} sheet={sheet} />;
}

function ToolsPane() {
  return <Tools sheet={useSettled(useTrailingSheet())} />;
}

const Folds = memo(function Folds({ columns, rows }: Splitters) {
  return (
    <>
      <IconButton
        icon={PanelLeft}
        label="Fold or unfold spaces and filters"
        onClick={() => columns.current?.toggleCollapse(0)}
      />
      <IconButton icon={PanelBottom} label="Fold or unfold the list" onClick={() => rows.current?.toggleCollapse(1)} />
      <IconButton
        icon={PanelRight}
        label="Fold or unfold the details and the tools"
        onClick={() => columns.current?.toggleCollapse(2)}
      />
    </>
  );
});
