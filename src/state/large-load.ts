// A load that memory can hold, but that takes minutes, goes on while streaming is offered in its place.

import type { Control } from '../api/page.ts';
import { formatCount } from '../model/wording.ts';
import { showLibraryDialog } from './libraries.ts';
import { dismissTopic, notify } from './notices.ts';

/** Records. */
const LARGE = 500_000;
/** Records read before their pace says anything of the whole. */
const LEAST_SAMPLE = 2000;

/** Runs a load, and makes the offer if its pace points to a large set. The offer ends with the load. */
export function offeringToStream<T>(name: string, files: readonly File[], load: (control: Control) => Promise<T>) {
  const topic = `large ${name}`;
  const controller = new AbortController();
  let isOffered = false;
  function stream() {
    controller.abort();
    showLibraryDialog({ kind: 'stream', files });
  }
  const onProgress: Control['onProgress'] = ({ read = 0, fraction }) => {
    if (isOffered || read < LEAST_SAMPLE || fraction === 0 || read / fraction < LARGE) return;
    isOffered = true;
    notify({
      kind: 'news',
      topic,
      title: `${name} seems to hold over ${formatCount(LARGE)} records`,
      message:
        'One map of them all takes minutes, and gigabytes of memory. As a library they stay on disk: you get a map of their clusters, and open the ones that you want.',
      action: { label: 'Stream into a library…', run: stream },
      alternative: { label: 'Go on loading', run: () => dismissTopic(topic) },
    });
  };
  return load({ signal: controller.signal, onProgress }).finally(() => dismissTopic(topic));
}
