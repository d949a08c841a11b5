import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DATA } from '../support/molscape.js';
import { python } from '../support/python.js';

const K = 100;
/** Molecules on which plain PAM is still bearable. */
const FEW = 2000;

/** k-medoids: its time on 100,000 molecules, and its loss on the first few beside that of plain PAM. */
export async function medoids({ inFreshBrowser, report }) {
  const path = join(DATA, 'bench/chembl-100k.smi.gz');
  const { seconds, centers } = await inFreshBrowser(async (app) =>
    (await app.openHidden(path)).evaluate(
      async (space, [k, few]) => {
        const start = performance.now();
        await space.cluster({ method: 'kmedoids', k });
        const seconds = (performance.now() - start) / 1000;
        const { centers } = await space.subset([...Array(few).keys()]).cluster({ method: 'kmedoids', k });
        return { seconds, centers: JSON.stringify([...centers]) };
      },
      [K, FEW],
    ),
  );
  report(`k-medoids, k = ${K}`, `${seconds.toFixed(1)} s`, '10 s', seconds <= 10);

  const script = fileURLToPath(new URL('../reference/clustering.py', import.meta.url));
  const { ours, pam } = python(script, path, String(FEW), String(K), centers);
  const figure = `${(ours / pam).toFixed(4)} of PAM's (${ours.toFixed(1)} against ${pam.toFixed(1)})`;
  report(`Its loss on ${FEW}`, figure, '1.01', ours <= 1.01 * pam);
}
