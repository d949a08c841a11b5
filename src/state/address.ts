// Writes links: to a view, and into the page's own address. `links.ts` follows them.

import type { Sheet } from '../model/sheet.ts';
import { gazeOf } from './gaze.ts';
import { activeSheet, getState, useStore } from './store.ts';

/** Milliseconds. Browsers limit how often a page may change its address. */
const ADDRESS_DELAY = 400;
export const SHARE = '#share=';

export const sharing = () => import('../api/sharing/sharing.ts');

export async function linkOf(sheet: Sheet): Promise<{ link: URL; hosted: boolean }> {
  const link = await (await sharing()).linkTo(sheet, gazeOf(sheet.space), location.href);
  return { link, hosted: link.searchParams.has('open') };
}

/** Marks an address that this tab wrote or followed, which a reload must not take for a new link. */
export const OURS = 'molscape';
let addressTurn = 0;

/** While a hosted file is on the screen, the address is a link to this view of it. Otherwise it is the bare page. */
export async function updateAddress(): Promise<void> {
  const turn = ++addressTurn;
  const sheet = activeSheet(getState());
  const bare = new URL(location.href);
  bare.searchParams.delete('open');
  bare.searchParams.delete('library');
  if (bare.hash.startsWith(SHARE)) bare.hash = '';
  const url = sheet?.hosted && (await sharing()).hostedUrl(sheet);
  if (url) bare.searchParams.set('open', url);
  const address = url
    ? await linkOf(sheet).then(
        ({ link }) => link,
        () => bare,
      )
    : bare;
  if (turn === addressTurn) history.replaceState(OURS, '', address);
}

export function keepAddressCurrent(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useStore.subscribe((state, before) => {
    if (state.work === before.work && state.gazes === before.gazes) return;
    clearTimeout(timer);
    timer = setTimeout(() => void updateAddress(), ADDRESS_DELAY);
  });
}
