// The work that is kept in the browser and in files: restoring it, listing it, taking it away and erasing it.

import { save } from '../api/opening.ts';
import type { Slot } from '../api/workspace.ts';
import { isCancellation, messageOf } from '../model/errors.ts';
import type { Workspace } from '../model/sheet.ts';
import type { Task } from '../model/task.ts';
import { isSwitchedOff, ownSlotId, saveNow, startAutosave } from './autosave.ts';
import { runJob } from './jobs.ts';
import { notify } from './notices.ts';
import { show } from './opening.ts';
import { currentWorkspace, list } from './spaces.ts';
import { getState, setState } from './store.ts';

export { WORKSPACE_EXTENSION } from '../api/opening.ts';

export interface StoredWork extends Slot {
  readonly owner: 'this tab' | 'another tab' | undefined;
}

const OWN_KEY = 'molscape-slot';
/** Milliseconds that the page before a reload may take to let go of its slot. */
const PATIENCE = 1000;

const storage = () => import('../api/workspace.ts');

/** Takes over the first slot that is free and can be read. One that cannot is left untouched. */
async function adopt(
  slots: readonly Slot[],
  ownId: string | null,
  task: Task,
): Promise<[string, Workspace['sheets']] | undefined> {
  const { claimSlot, listSlots, restoreSlot } = await storage();
  for (const { id } of slots) {
    const release = await claimSlot(id, id === ownId ? PATIENCE : 0);
    if (!release) continue;
    try {
      // Read again under the lock, since its last owner may have been writing.
      const slot = (await listSlots()).find((each) => each.id === id);
      const workspace = slot && (await restoreSlot(slot, task));
      task.signal.throwIfAborted();
      if (workspace) list(workspace, { inBackground: true });
      return [id, workspace?.sheets ?? []];
    } catch (error) {
      release();
      if (isCancellation(error)) return undefined;
      notify({
        kind: 'error',
        title: 'Could not restore your work',
        message: `${messageOf(error)} You can download or erase it under Stored work.`,
      });
    }
  }
  return undefined;
}

/** After a reload, restores this tab's work. A new tab takes the latest that no tab has open, unless a link opened it. */
export async function resume(byLink: boolean): Promise<void> {
  try {
    const { claimSlot, listSlots, slotsInUse } = await storage();
    const ownId = sessionStorage.getItem(OWN_KEY);
    const slots = await listSlots();
    const wanted = [...slots.filter(({ id }) => id === ownId), ...(byLink || ownId || isSwitchedOff() ? [] : slots)];
    const adopted =
      wanted.length > 0 &&
      (await runJob({ label: 'Your last work' }, (task) => adopt(wanted, ownId, task)).catch(() => undefined));
    const [id, restored] = adopted || [crypto.randomUUID(), []];
    if (!adopted) await claimSlot(id);
    sessionStorage.setItem(OWN_KEY, id);
    startAutosave(id, restored);

    const inUse = await slotsInUse();
    if (slots.some((slot) => slot.id !== id && inUse.has(slot.id))) {
      const message =
        'That tab keeps its work. What you open here is autosaved apart from it, so neither overwrites the other.';
      notify({ kind: 'warning', topic: 'opening', title: 'Molscape is open in another tab', message });
    } else if (adopted && !ownId && slots.length > 1) {
      const message = 'Your latest work is back. What other tabs held is under Stored work, at the bottom right.';
      notify({ kind: 'warning', topic: 'opening', title: 'There is more stored work', message });
    }
  } catch {
    // No database, or no locks: a private window, blocked site data, or plain HTTP. The status bar says so.
    setState({ autosave: 'unavailable' });
  }
}

export async function storedWork(): Promise<StoredWork[]> {
  const { listSlots, slotsInUse } = await storage();
  const inUse = await slotsInUse();
  return (await listSlots()).map((slot) => ({
    ...slot,
    owner: slot.id === ownSlotId() ? 'this tab' : inUse.has(slot.id) ? 'another tab' : undefined,
  }));
}

async function withSlot({ id }: Slot, job: () => Promise<void>): Promise<void> {
  const release = await (await storage()).claimSlot(id);
  if (!release) throw new Error('Another tab has this work open.');
  await job().finally(release);
}

/** Moves the work into this tab. Its old copy goes once the new one is safe, so this is no step that undo could take back. */
export function openStored(slot: Slot): Promise<void> {
  return withSlot(slot, async () => {
    const { restoreSlot, eraseSlot } = await storage();
    const opened = await show('stored work', (task) => restoreSlot(slot, task), {}, { label: undefined }).catch(
      () => undefined,
    );
    await saveNow();
    if (opened && getState().autosave === 'saved') await eraseSlot(slot.id);
  });
}

export async function eraseStored(slot: Slot): Promise<void> {
  await withSlot(slot, async () => (await storage()).eraseSlot(slot.id));
  // There may be room now for a save that failed.
  await saveNow();
}

export function storedAsFile(slot: Slot): Promise<Blob> {
  return runJob({ label: 'Stored work' }, async (task) => (await storage()).slotAsFile(slot, task));
}

export function workspaceAsFile(): Promise<Blob> {
  return runJob({ label: 'Workspace' }, (task) => save(currentWorkspace(), task));
}
