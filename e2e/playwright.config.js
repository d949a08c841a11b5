import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browser.js';
import { firefox } from './support/firefox.js';

const launch = await launchOptions();
const FRUGAL = [
  // Or the whole page, and not only the map, would be painted through software WebGL.
  '--disable-gpu-compositing',
  // A short test would spend much of its time optimising parts of RDKit that it is about to leave.
  '--js-flags=--wasm-tiering-budget=400000000',
];

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'list',
  // So that CI ends within 15 minutes on two cores.
  grepInvert: process.env.MOLSCAPE_QUICK ? /@slow/ : undefined,
  forbidOnly: Boolean(process.env.CI),
  // A test spends much of its time waiting on one thread, so two fill two cores. No test is timed.
  workers: 2,
  timeout: process.env.MOLSCAPE_PICTURES ? 600_000 : 90_000,
  expect: { timeout: 15_000 },
  // Storing the app for offline use would double the time of each short test. The offline tests switch it on.
  use: {
    serviceWorkers: 'block',
    launchOptions: { ...launch, args: [...launch.args, ...FRUGAL] },
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
  },
  projects: [
    // First, since it has the longest test.
    { name: 'package', testDir: 'package', timeout: 400_000 },
    { name: 'app', testMatch: ['journeys/*.spec.js', 'app/*.spec.js'] },
    {
      name: 'pictures',
      testDir: 'pictures',
      timeout: 400_000,
      use: { actionTimeout: 90_000, serviceWorkers: 'allow' },
    },
    { name: 'firefox', testMatch: 'journeys/potency.spec.js', grep: /ChEMBL download/, timeout: 240_000, use: firefox },
    { name: 'data', testDir: 'data', timeout: 240_000 },
  ],
});
