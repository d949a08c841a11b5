import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useCallback, useState, type SyntheticEvent } from 'react';
import { messageOf } from '../../model/errors.ts';
import type { LibraryEntry, Place } from '../../model/library/library.ts';
import { formatBytes, formatMoment } from '../../model/wording.ts';
import { closeLibraryDialog, showLibraryDialog } from '../../state/libraries.ts';
import { refreshRuns } from '../../state/library-runs.ts';
import { openSource, openTop } from '../../state/library-spaces.ts';
import { finishedLibraries, remove, rename } from '../../state/library-tools.ts';
import { webAddress } from '../../state/links.ts';
import { useStore } from '../../state/store.ts';
import { chooseFiles } from '../import/files.ts';
import { ConfirmButton } from '../shared/ConfirmButton.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { Fault } from '../tools/Fault.tsx';
import { useRun } from '../tools/use-run.ts';
import { canPickFolder, pickFolder } from './folders.ts';
import classes from './library.module.css';
import { RunRow } from './RunBar.tsx';
import { sizeLine } from './wording.ts';

const SMALL = { size: 'compact-xs', variant: 'default' };

function open(source: Parameters<typeof openSource>[0]): void {
  closeLibraryDialog();
  void openSource(source);
}

/** The ways to a library: to make one, to open one made elsewhere, or one of this browser's. */
export function LibraryList() {
  const stream = (files: File[]) => showLibraryDialog({ kind: 'stream', files });
  return (
    <Stack gap="md">
      <span>
        A library stays on disk, so it can be far larger than memory. You explore a map of its clusters, and open the
        ones you want.
      </span>
      <div className={classes.ways}>
        <section>
          <h3 className="heading">Make one</h3>
          <span className="quiet">From SMILES, CSV, SDF, Parquet or gzip.</span>
          <Group gap={8}>
            <Button data-autofocus onClick={() => chooseFiles({ multiple: true }, stream)}>
              Stream files…
            </Button>
            <Button variant="default" onClick={() => chooseFiles({ webkitdirectory: true }, stream)}>
              Stream a folder…
            </Button>
          </Group>
        </section>
        <section>
          <h3 className="heading">Open one made elsewhere</h3>
          <span className="quiet">Parquet files with the columns smiles and cluster_id.</span>
          <Elsewhere />
        </section>
      </div>
      <Known />
    </Stack>
  );
}

function Elsewhere() {
  const [text, setText] = useState('');
  const { fault, run } = useRun();
  const choose = () => (canPickFolder() ? pickFolder('read', open) : chooseFiles({ webkitdirectory: true }, open));
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    run(async () =>
      open(
        text
          .trim()
          .split(/\s+/)
          .map((each) => webAddress(each, 'library')),
      ),
    );
  }
  return (
    <>
      <form onSubmit={submit} className={classes.line}>
        <Button variant="default" onClick={choose}>
          Open a folder…
        </Button>
        <TextInput
          flex={1}
          aria-label="Web address of a library"
          placeholder="or its web address"
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
        />
        <Button type="submit" variant="default" disabled={text.trim() === ''}>
          Fetch
        </Button>
      </form>
      <Fault>{fault}</Fault>
    </>
  );
}

async function readList(): Promise<LibraryEntry[]> {
  await refreshRuns();
  return finishedLibraries();
}

function Known() {
  const changes = useStore((state) => state.libraryChanges);
  const runs = useStore((state) => state.runs);
  // oxlint-disable-next-line react/exhaustive-deps -- the list is read again after each change
  const { value: entries, error } = useAnswer(useCallback(() => readList(), [changes]));
  const { fault, run } = useRun();
  return (
    <section className={classes.known} aria-label="In this browser">
      <h3 className="heading">In this browser</h3>
      {runs.map((each) => (
        <RunRow key={each.id} run={each} />
      ))}
      {entries?.map((entry) => (
        <Entry key={entry.id} entry={entry} run={run} />
      ))}
      {entries?.length === 0 && runs.length === 0 && <span className="quiet">No library yet.</span>}
      <Fault>{error === undefined ? fault : messageOf(error)}</Fault>
    </section>
  );
}

function whereIs(place: Place): string {
  if (place.kind === 'directory') return `in the folder ${place.handle.name}`;
  return place.kind === 'host' ? `at ${new URL(place.urls[0]).host}` : 'in the browser’s storage';
}

function Entry({ entry, run }: { entry: LibraryEntry; run: (job: () => Promise<unknown>) => void }) {
  const { id, name, place, size, createdAt, isOwn } = entry;
  const [draft, setDraft] = useState<string>();
  function show() {
    closeLibraryDialog();
    openTop({ library: id, libraryName: name });
  }
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const wanted = draft?.trim();
    if (wanted && wanted !== name) run(() => rename(id, wanted));
    setDraft(undefined);
  }
  return (
    <div className={classes.entry} role="group" aria-label={name}>
      <div>
        {draft === undefined ? (
          <b className="clipped" title={name}>
            {name}
          </b>
        ) : (
          <form onSubmit={submit}>
            <TextInput
              autoFocus
              aria-label="Name"
              value={draft}
              onChange={(event) => setDraft(event.currentTarget.value)}
              onFocus={(event) => event.currentTarget.select()}
              onBlur={submit}
            />
          </form>
        )}
        {size && (
          <span className="quiet">
            {sizeLine(size.clusters, size.molecules)} · {formatBytes(size.bytes)} {whereIs(place)} ·{' '}
            {formatMoment(createdAt)}
          </span>
        )}
      </div>
      <div className={classes.actions}>
        <Button size="compact-xs" onClick={show}>
          Open
        </Button>
        <Button {...SMALL} onClick={() => setDraft(name)}>
          Rename
        </Button>
        <ConfirmButton
          label={isOwn ? 'Delete' : 'Forget'}
          confirmation={isOwn ? 'Delete its files for good' : 'Take it off the list'}
          onConfirm={() => run(() => remove(id))}
        />
      </div>
    </div>
  );
}
