// Fits OpenChemLib's conformer generator to our use as it is bundled.
//
// As shipped, it cuts a molecule at its rotatable bonds and searches up to 16 conformers of each piece. That takes
// seconds, and the pieces go into a cache that cannot be emptied, so a result depends on what its worker did before.
// A molecule without such bonds is built whole and once, with the same table of torsions. No option asks for that, so
// the count of rotatable bonds is made 0 at that one place.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const LIBRARY = /\/openchemlib\/dist\/openchemlib\.js(\?|$)/;
/** `count = findRotatableBonds(molecule, flags); if (count == 0) return true; if (!locateInitialFragments(this, flags))` */
const COUNTING = /,(\w)=[\w$]+\(\w,(\w)\),\1==0\)return!0;(?=if\(![\w$]+\(\w,\2\)\)return!1;)/g;

/** Where the library would fetch all its resources. Naming the file is enough to put it in the build. */
const ALL_RESOURCES = 'new URL("resources.json",import.meta.url).href';

const TABLES = 'virtual:conformer-tables';
/** The rest of the resources predict toxicity and drug-likeness. */
const NEEDED = /^\/resources\/(cod|forcefield)\//;

export function conformerGenerator(): Plugin {
  return {
    name: 'conformer-generator',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { exclude: ['openchemlib'] } }),
    resolveId: { filter: { id: new RegExp(`^${TABLES}$`) }, handler: () => `\0${TABLES}` },
    load: {
      filter: { id: new RegExp(TABLES) },
      handler() {
        const file = createRequire(import.meta.url)
          .resolve('openchemlib')
          .replace(/openchemlib\.js$/, 'resources.json');
        const resources = Object.entries(JSON.parse(readFileSync(file, 'utf8')) as object);
        return `export default ${JSON.stringify(Object.fromEntries(resources.filter(([path]) => NEEDED.test(path))))};`;
      },
    },
    transform: {
      filter: { id: LIBRARY },
      handler(code) {
        if (code.match(COUNTING)?.length !== 1) this.error('This OpenChemLib counts rotatable bonds in another way.');
        return { code: code.replace(COUNTING, ',$1=0,$1==0)return!0;').replace(ALL_RESOURCES, 'undefined'), map: null };
      },
    },
  };
}
