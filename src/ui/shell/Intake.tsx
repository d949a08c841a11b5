import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';
import { hasUnsavedWork } from '../../state/autosave.ts';
import { showError } from '../../state/notices.ts';
import { openInput, openText } from '../../state/opening.ts';
import { getState } from '../../state/store.ts';
import { droppedFiles } from '../import/files.ts';
import { isTaken } from '../shared/use-shortcuts.ts';
import classes from './shell.module.css';

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes a drop or a paste anywhere on the page, and asks before the page is left with unsaved work. */
export function Intake() {
  const [dragging, setDragging] = useState(false);

  useWindowEvent('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent('dragleave', (event) => event.relatedTarget ?? setDragging(false));
  useWindowEvent('drop', (event) => {
    setDragging(false);
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    droppedFiles(event.dataTransfer).then(openInput, showError('Could not open the drop'));
  });
  useWindowEvent('paste', ({ target, clipboardData }) => {
    if (!clipboardData || isTaken(target)) return;
    // Text first: a spreadsheet also puts a picture of the copied cells on the clipboard.
    const text = clipboardData.getData('text/plain');
    if (text.trim() !== '') openText(text);
    else if (clipboardData.files.length > 0) openInput([...clipboardData.files]);
  });
  useWindowEvent('beforeunload', (event) => hasUnsavedWork(getState()) && event.preventDefault());

  return dragging && <div className={classes.dropVeil}>Drop to open</div>;
}
