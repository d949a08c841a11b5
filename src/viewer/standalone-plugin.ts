import { createHash } from 'node:crypto';
import { build, type Plugin, type Rolldown } from 'vite';
import { noteModules, noticesOf } from '../cli/licences-plugin.ts';

const SUFFIX = /\?standalone$/;

/** Bundles `import bundle from './main.ts?standalone'` by itself, so that the page can write it into a file. */
export function standalone(): Plugin {
  return {
    name: 'standalone',
    enforce: 'pre',
    load: {
      filter: { id: SUFFIX },
      async handler(id) {
        const { output } = (await build({
          configFile: false,
          logLevel: 'error',
          publicDir: false,
          build: {
            write: false,
            target: 'es2023',
            modulePreload: false,
            rolldownOptions: { input: id.replace(SUFFIX, ''), output: { format: 'iife' } },
          },
        })) as Rolldown.RolldownOutput;
        const [{ code, moduleIds }] = output;
        if (/<\/script|<!--|\r/i.test(code)) throw new Error(`${id} cannot stand in a script element as it is.`);
        for (const source of moduleIds) if (source.endsWith('.ts')) this.addWatchFile(source);
        noteModules(moduleIds);
        const digest = createHash('sha256').update(code).digest('base64');
        return `export default ${JSON.stringify({ code, digest, notices: noticesOf(moduleIds) })};`;
      },
    },
  };
}
