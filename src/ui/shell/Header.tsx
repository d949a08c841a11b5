import { Button, FileButton, useMantineColorScheme } from '@mantine/core';
import { ClipboardPaste, Database, FolderOpen, FolderTree, Moon, Redo2, RefreshCw, Sun, Undo2 } from 'lucide-react';
import { lazy, Suspense, useRef, useState } from 'react';
import { redo, undo } from '../../state/history.ts';
import { showLibraryDialog } from '../../state/libraries.ts';
import { openInput } from '../../state/opening.ts';
import { useStore } from '../../state/store.ts';
import { useTrailingSheet } from '../../state/trailing.ts';
import { applyUpdate } from '../../state/update.ts';
import { chooseFiles } from '../import/files.ts';
import { Keeping } from '../keeping/Keeping.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { useDark } from '../shared/use-dark.ts';
import { useShortcuts } from '../shared/use-shortcuts.ts';
import { PasteDialog } from '../welcome/PasteDialog.tsx';
import { ExportMenu } from '../export/ExportMenu.tsx';
import classes from './shell.module.css';

export const FILE_INPUT_ID = 'open-files';

const SearchBox = lazy(async () => ({ default: (await import('../search/SearchBox.tsx')).SearchBox }));

export function Header() {
  const toUndo = useStore(({ past, jobs }) =>
    jobs.some(({ undoable }) => undoable) ? 'the running job' : past.at(-1)?.label,
  );
  const toRedo = useStore(({ future }) => future.at(-1)?.label);
  const updateReady = useStore((state) => state.updateReady);
  const [pasting, setPasting] = useState(false);
  const { setColorScheme } = useMantineColorScheme();
  const dark = useDark();
  useShortcuts({ 'mod+Z': undo, 'mod+shift+Z': redo, 'mod+Y': redo });

  return (
    <header className="toolbar">
      <h1 className={classes.brand}>
        <img src="icon.svg" alt="" width={22} height={22} />
        Molscape
      </h1>
      <OpenButton />
      <IconButton
        icon={FolderTree}
        label="Open a folder"
        variant="default"
        size={30}
        onClick={() => chooseFiles({ webkitdirectory: true }, openInput)}
      />
      <Button variant="default" leftSection={<ClipboardPaste />} onClick={() => setPasting(true)}>
        Paste
      </Button>
      <PasteDialog opened={pasting} onClose={() => setPasting(false)} />
      <IconButton
        icon={Database}
        label="Libraries"
        hint="sets too large for memory"
        variant="default"
        size={30}
        onClick={() => showLibraryDialog({ kind: 'list' })}
      />
      <Search />
      <span className="spacer" />
      {updateReady && (
        <Button leftSection={<RefreshCw />} onClick={() => void applyUpdate()}>
          Update to the new version
        </Button>
      )}
      <IconButton icon={Undo2} label={`Undo${toUndo ? `: ${toUndo}` : ''}`} disabled={!toUndo} onClick={undo} />
      <IconButton icon={Redo2} label={`Redo${toRedo ? `: ${toRedo}` : ''}`} disabled={!toRedo} onClick={redo} />
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        onClick={() => setColorScheme(dark ? 'light' : 'dark')}
      />
      <Keeping />
      <ExportMenu />
    </header>
  );
}

function Search() {
  const sheet = useTrailingSheet();
  return <Suspense>{sheet && <SearchBox key={sheet.space.id} sheet={sheet} />}</Suspense>;
}

function OpenButton() {
  const reset = useRef<() => void>(null);
  function open(files: File[]) {
    if (files.length > 0) openInput(files);
    // Or choosing the same file again would do nothing.
    reset.current?.();
  }
  return (
    <FileButton multiple onChange={open} resetRef={reset} inputProps={{ id: FILE_INPUT_ID }}>
      {(props) => (
        <Button {...props} variant="default" leftSection={<FolderOpen />}>
          Open
        </Button>
      )}
    </FileButton>
  );
}
