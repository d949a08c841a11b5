import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';
import { openInput, openText } from '../../state/spaces.ts';
import { getState } from '../../state/store.ts';
import { hasWork } from '../../state/update.ts';
import classes from './shell.module.css';

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes a drop or a paste anywhere on the page, and asks before the page is left with work on it. */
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
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    openInput(files);
  });
  useWindowEvent('paste', ({ target, clipboardData }) => {
    if (!clipboardData || target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    // Text first: a spreadsheet also puts a picture of the copied cells on the clipboard.
    const text = clipboardData.getData('text/plain');
    if (text.trim() !== '') openText(text);
    else if (clipboardData.files.length > 0) openInput([...clipboardData.files]);
  });
  useWindowEvent('beforeunload', (event) => hasWork(getState()) && event.preventDefault());

  return dragging && <div className={classes.dropVeil}>Drop to open</div>;
}
