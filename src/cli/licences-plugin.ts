// Writes licences.txt into the build, since most licences ask that their notice go with every copy. Vite's own list
// leaves out what only a worker imports, and all that is compiled into a package.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE = /^(licen[cs]e|notice|copying)/i;
type ByPackage = Record<string, string[] | undefined>;

/** The packages that come built into another's file, and so are no modules of ours. */
const BUILT_IN: ByPackage = {
  '3dmol': ['iobuffer', 'netcdfjs', 'pako', 'upng-js'],
  'ml-matrix': ['is-any-array', 'ml-array-max', 'ml-array-min', 'ml-array-rescale'],
};
/** The files in notices/ for what a package, or every package of a scope, holds without a notice. */
const LEFT_OUT: ByPackage = {
  '@loaders.gl': ['loaders-gl'],
  '@math.gl': ['math-gl'],
  '@rdkit': 'rdkit boost coordgen emscripten freetype inchi ring-decomposer roboto telex zlib'.split(' '),
  '@zip.js': ['zlib'],
  h5wasm: ['emscripten', 'libaec', 'zlib'],
  hyparquet: ['snappyjs'],
  'hyparquet-compressors': ['brotli', 'fflate'],
  'hyparquet-writer': ['snappyjs'],
  hysnappy: ['snappy'],
  openchemlib: ['openchemlib', 'gwt'],
};
/** The licences that a package does not name. */
const UNNAMED: Record<string, string | undefined> = { h5wasm: 'NIST and HDF5' };
/** Their code gets into the kernels and the service worker without being imported. */
const GENERATORS = ['assemblyscript', 'workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

const read = (...path: string[]) => readFileSync(join(...path), 'utf8').trim();
const kept = (name: string) => read('src/cli/notices', `${name}.txt`);

/** Each starts with a line such as "idb 8.0.4 (ISC)". */
function noticesIn(folder: string): string[] {
  const { name, version, license } = JSON.parse(read(folder, 'package.json')) as Record<string, string>;
  const own = readdirSync(folder).flatMap((file) => (NOTICE.test(file) ? read(folder, file) : []));
  const leftOut = LEFT_OUT[name.split('/')[0]] ?? [];
  if (own.length + leftOut.length === 0) throw new Error(`${name} has no licence file. Add one to src/cli/notices.`);
  return [
    [`${name} ${version} (${UNNAMED[name] ?? license.replace(/^\((.*)\)$/, '$1')})`, ...own].join('\n\n'),
    ...leftOut.map(kept),
    ...(BUILT_IN[name] ?? []).flatMap((other) => noticesIn(join(dirname(folder), other))),
  ];
}

/** Those of the packages that some modules are from. */
export function noticesOf(moduleIds: Iterable<string>): string[] {
  const folders = new Set([...moduleIds].flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
  return [...new Set([...folders].sort().flatMap(noticesIn))];
}

const noted = new Set<string>();

/** For the builds of the workers and the viewer, which end before the page's. */
export function noteModules(moduleIds: Iterable<string>): void {
  for (const id of moduleIds) noted.add(id);
}

export const licences: Record<'note' | 'write', Plugin> = {
  note: {
    name: 'note-licences',
    generateBundle() {
      noteModules(this.getModuleIds());
    },
  },
  write: {
    name: 'write-licences',
    generateBundle() {
      const source = [
        `Molscape (MIT)\n\n${read('LICENSE')}\n\nThe examples have their credits in examples/README.md.`,
        ...noticesOf([...noted, ...this.getModuleIds(), ...GENERATORS.map((name) => `./node_modules/${name}`)]),
        kept('vite'),
      ].join(`\n\n${'='.repeat(80)}\n\n`);
      // A host may name no encoding for plain text, and the mark then tells the browser.
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${source}\n` });
    },
  },
};
