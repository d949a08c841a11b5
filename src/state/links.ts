// `?open=<url>` names a hosted file, and `#share=…` carries the view, or a small set with its view.
// `?library=<url>` names a hosted library: its folder, or each of its files.

import { nameOf } from '../api/opening.ts';
import type { Share } from '../api/sharing/sharing.ts';
import { hasNoStructures } from '../model/errors.ts';
import type { Workspace } from '../model/sheet.ts';
import type { Task } from '../model/task.ts';
import { keepAddressCurrent, OURS, SHARE, sharing, updateAddress } from './address.ts';
import { setGaze } from './gaze.ts';
import { commit, onSheet } from './history.ts';
import { runJob } from './jobs.ts';
import { mapSpace, projectionRequest, requestOf, USERS_MAP } from './maps.ts';
import { notify, showError } from './notices.ts';
import { moleculesHeld, offerWithoutStructures, show } from './opening.ts';
import { currentMap } from './picture.ts';
import { getState, listedSpace, mapJob, setState, until } from './store.ts';

export function isLink(address: URL): boolean {
  return ['open', 'library'].some((name) => address.searchParams.has(name)) || address.hash.startsWith(SHARE);
}

/** Opens what the page's address names, unless autosave has brought that back already. */
async function followLink(address: URL): Promise<void> {
  if (!isLink(address)) return;
  // Asked at once, since an update of the address may be due, and would mark the new link as ours.
  const isOurs = history.state === OURS;
  try {
    if (address.searchParams.has('library')) return await followLibraryLink(address.searchParams.getAll('library'));
    const { decodeShare } = await sharing();
    const named = address.searchParams.get('open');
    const url = named === null ? undefined : webAddress(named);
    const share = address.hash.startsWith(SHARE) ? await decodeShare(address.hash.slice(SHARE.length)) : undefined;
    const isBack = getState().work.sheets.some(({ hosted, space }) =>
      url ? hosted?.url === url.href : space.name === share?.name,
    );
    if (isOurs && isBack) return;
    history.replaceState(OURS, '');
    const accept = () => openLink(url, share).catch(showError('Could not open the link'));
    if (url && url.origin !== location.origin) setState({ asking: { what: 'file', urls: [url], accept } });
    else await accept();
  } catch (error) {
    showError('Could not open the link')(error);
  } finally {
    // After a failure the link stays, so that a reload tries it again.
    if (getState().work.sheets.length > 0) void updateAddress();
  }
}

async function followLibraryLink(named: readonly string[]): Promise<void> {
  const urls = named.map((text) => webAddress(text, 'library'));
  const accept = async () => (await import('./library-spaces.ts')).openSource(urls);
  if (urls.every(({ origin }) => origin === location.origin)) await accept();
  else setState({ asking: { what: 'library', urls, accept } });
}

export function webAddress(text: string, what = 'file'): URL {
  const url = URL.canParse(text, location.href) ? new URL(text, location.href) : undefined;
  if (text === '' || !url || !['http:', 'https:'].includes(url.protocol))
    throw new Error(`"${text}" is not the web address of a ${what}.`);
  return url;
}

export function endAsking(): void {
  setState({ asking: undefined });
}

async function openLink(url: URL | undefined, share: Share | undefined): Promise<void> {
  const { openShared, deriveAll, sharedView } = await sharing();
  const request = share && projectionRequest(share.map);
  const name = url ? nameOf(url) : (share?.name ?? 'the link');
  let waiting = share?.derived ?? [];
  // The map may need derived columns, so they come first.
  async function load(task: Task): Promise<Workspace> {
    const { sheets, active } = await openShared(url, share, moleculesHeld(), task);
    if (sheets.length === 0) return { sheets, active };
    const { space, failed } = await deriveAll(sheets[active].space, waiting, task);
    waiting = failed;
    return { sheets: sheets.with(active, { ...sheets[active], space }), active };
  }
  const opened = await show(name, load, {}, { request }).catch((error: unknown) => {
    if (url && hasNoStructures(error)) offerWithoutStructures(url);
  });
  const id = opened?.sheets[opened.active]?.space.id;
  if (!share || !request || id === undefined) return;

  // The view waits for the map, since it may use the map's columns and its pose is a place on it.
  await until((state) => !mapJob(state, id));
  const first = listedSpace(id);
  if (first && currentMap(first) && JSON.stringify(requestOf(first)) !== JSON.stringify(request))
    await mapSpace(first, request, {}, { kind: USERS_MAP });
  const mapped = listedSpace(id);
  if (!mapped) return;
  const { space, failed } = await runJob({ label: name, space: mapped }, (task) => deriveAll(mapped, waiting, task));
  const {
    view: { gaze, ...view },
    losses,
  } = sharedView(space, share);
  commit(
    'take the link’s view',
    onSheet(id, () => ({ ...view, space })),
  );
  setGaze(space, gaze, view.axes);
  losses.unshift(...failed.map(({ loss }) => loss));
  if (losses.length > 0)
    notify({ kind: 'warning', title: 'Part of the link’s view does not fit', message: losses.join('\n') });
}

/** Follows the page's address now and whenever it changes, and then keeps it current. */
export async function followLinks(): Promise<void> {
  window.addEventListener('hashchange', ({ newURL }) => void followLink(new URL(newURL)));
  await followLink(new URL(location.href));
  keepAddressCurrent();
}
