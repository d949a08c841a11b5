// Autosave brings work back by itself, so a workspace file is often opened beside the spaces that it was saved from.

import type { Workspace } from '../model/sheet.ts';
import type { Space } from '../model/space.ts';
import { countOf } from '../model/wording.ts';
import { commit } from './history.ts';
import { dismissTopic, notify } from './notices.ts';
import { release } from './spaces.ts';
import { listedSpace, listedSpaces } from './store.ts';

/** A space of the file, and the one of the same name and size that was open before. */
interface Twins {
  readonly saved: Space;
  readonly earlier: Space;
}

const TOPIC = 'twins';

/** The saved spaces get their names back. An earlier one stays if its twin has been closed meanwhile. */
function closeEarlier(all: readonly Twins[]): void {
  dismissTopic(TOPIC);
  const twins = all.filter(({ saved, earlier }) => listedSpace(saved.id) && listedSpace(earlier.id));
  if (twins.length === 0) return;
  const twinOf = (id?: number) => twins.find(({ earlier }) => earlier.id === id)?.saved;
  const names = new Map(twins.map(({ saved }) => [saved.id, saved.name]));
  for (const { earlier } of twins) release(earlier.id);
  commit('close the earlier copies', ({ sheets, activeId }) => ({
    sheets: sheets
      .filter(({ space }) => !twinOf(space.id))
      .map((sheet) => {
        const name = names.get(sheet.space.id);
        return name === undefined ? sheet : { ...sheet, space: { ...sheet.space, name } };
      }),
    activeId: twinOf(activeId)?.id ?? activeId,
  }));
}

/** Either copy may hold the later work, so the user chooses. */
export function offerToCloseTwins({ sheets }: Workspace): void {
  const others = listedSpaces().filter(({ id }) => !sheets.some(({ space }) => space.id === id));
  const twins = sheets.flatMap(({ space: saved }) => {
    const earlier = others.find(({ name, size }) => name === saved.name && size === saved.size);
    return earlier ? { saved, earlier } : [];
  });
  dismissTopic(TOPIC);
  if (twins.length === 0) return;
  notify({
    kind: 'news',
    topic: TOPIC,
    title: `${countOf(twins.length, 'space is', 'spaces are')} now open twice`,
    message:
      'The copies from the file have a number after their names. The earlier ones may hold work that you did after saving.',
    action: { label: 'Keep only the file’s', run: () => closeEarlier(twins) },
    alternative: { label: 'Keep both', run: () => dismissTopic(TOPIC) },
  });
}
