import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = /\?wasm$/;
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
const COMPILER = 'node_modules/assemblyscript/package.json';
const CACHE = 'node_modules/.cache/kernels';

/** By their place in the cache. The builds of several workers ask for one kernel at the same time. */
const binaries = new Map<string, ReturnType<typeof compile>>();

/** Compiles `import bytes from './kernel.ts?wasm'` with AssemblyScript, so that no binary is kept in git. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    load: {
      filter: { id: SUFFIX },
      async handler(id) {
        const file = id.replace(SUFFIX, '');
        // A kernel imports only from its own folder.
        const sources = readdirSync(dirname(file))
          .filter((name) => name.endsWith('.ts'))
          .map((name) => join(dirname(file), name));
        for (const source of sources) this.addWatchFile(source);
        const cached = join(CACHE, `${basename(file, '.ts')}-${hashOf([COMPILER, ...sources])}.wasm`);
        if (!existsSync(cached)) {
          const binary = binaries.get(cached) ?? compile(file);
          binaries.set(cached, binary);
          writeWhole(cached, await binary);
        }
        return `export default new Uint8Array([${readFileSync(cached).join()}]);`;
      },
    },
  };
}

function hashOf(files: string[]): string {
  const inputs = [FLAGS, ...files.map((file) => [basename(file), readFileSync(file, 'utf8')])];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
}

async function compile(file: string): Promise<Uint8Array | string> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array | string = '';
  const stderr = asc.createMemoryStream();
  const { error } = await asc.main([relative('.', file), '--outFile', 'kernel.wasm', ...FLAGS], {
    stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return binary;
}

/** So that a build running beside this one never reads half a file. */
function writeWhole(path: string, contents: Uint8Array | string): void {
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents);
  renameSync(draft, path);
}
