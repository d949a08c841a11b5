import react from '@vitejs/plugin-react';
import { readdirSync, readFileSync } from 'node:fs';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { conformerGenerator } from './src/chem/conformers/build-plugin.ts';
import { licences } from './src/cli/licences-plugin.ts';
import { noEval } from './src/cli/no-eval-plugin.ts';
import { assemblyScript } from './src/kernels/assembly-plugin.ts';
import { standalone } from './src/viewer/standalone-plugin.ts';

const unitTests = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => `src/${path.replaceAll('\\', '/')}`);
/** The other test files share their modules, so RDKit and the kernels load once a core. A mock would leak into them. */
const mocking = unitTests.filter((path) => /\bvi\.(mock|doMock|stub)/.test(readFileSync(path, 'utf8')));

const checks = {
  // Compiling the kernels is bound to take much of a first build.
  bundlerTimings: false,
  // What the page loads on demand may be part of a worker from its start.
  ineffectiveDynamicImport: false,
};

export default defineConfig({
  // Relative addresses, so that one build runs under any sub-path.
  base: './',
  plugins: [
    assemblyScript(),
    conformerGenerator(),
    standalone(),
    noEval,
    react(),
    licences.write,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,wasm,csv,smi,sdf,txt}'],
        // RDKit is one file of 7 MB.
        maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
        // Any browser that runs the app runs Workbox as it is written.
        babelPresetEnvTargets: ['chrome >= 120'],
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
      manifest: {
        name: 'Molscape',
        short_name: 'Molscape',
        description: 'Explore chemical space in the browser. Nothing leaves your computer.',
        theme_color: '#17324f',
        background_color: '#ffffff',
        file_handlers: [
          {
            action: './',
            accept: {
              'application/x-molscape': ['.molscape'],
              'application/x-daylight-smiles': ['.smi', '.smiles', '.cxsmiles', '.rsmi'],
              'application/x-mdl-sdfile': ['.sdf', '.sd'],
              'application/x-mdl-molfile': ['.mol'],
              'application/x-mdl-rxnfile': ['.rxn'],
              'application/x-mdl-rdfile': ['.rdf'],
              'application/x-mol2': ['.mol2'],
              'application/x-pdb': ['.pdb'],
              'application/x-cml': ['.mrv'],
              'application/x-datawarrior': ['.dwar'],
              'application/vnd.apache.parquet': ['.parquet'],
              'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': ['.xlsx'],
              'application/gzip': ['.gz'],
              'text/csv': ['.csv'],
              'text/tab-separated-values': ['.tsv'],
            },
          },
        ],
        icons: [
          { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        ],
      },
    }),
  ],
  worker: {
    format: 'es',
    plugins: () => [assemblyScript(), conformerGenerator(), licences.note],
    // RDKit asks for these only under Node.
    rolldownOptions: { external: ['node:fs', 'node:crypto'], checks },
  },
  // In kB. OpenChemLib is one module of nearly this size.
  build: { target: 'es2023', chunkSizeWarningLimit: 1100, reportCompressedSize: false, rolldownOptions: { checks } },
  test: {
    testTimeout: 30_000,
    setupFiles: ['src/model/fixtures/quick-equality.ts'],
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'shared', include: ['src/**/*.test.ts'], exclude: mocking, isolate: false } },
      { extends: true, test: { name: 'mocking', include: mocking } },
    ],
  },
});
