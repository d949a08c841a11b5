import asc from 'assemblyscript/asc';
import { relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

/** Compiles `import bytes from './kernel.ts?wasm'` with AssemblyScript, so that no binary is kept in git. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      let binary: Uint8Array | string = '';
      const stderr = asc.createMemoryStream();
      const { error } = await asc.main([relative('.', file), '--outFile', 'kernel.wasm', ...FLAGS], {
        stderr,
        writeFile: (_name, contents) => void (binary = contents),
      });
      if (error) this.error(`${error.message}\n${stderr.toString()}`);
      return `export default new Uint8Array([${Buffer.from(binary).join()}]);`;
    },
  };
}
