import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browser.js';

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // A test spends much of its time waiting on one thread, so two fill two cores. No test is timed.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // Storing the app for offline use would double the time of each short test. The offline tests switch it on.
  use: {
    serviceWorkers: 'block',
    launchOptions: await launchOptions(),
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'app', testDir: 'app' },
    { name: 'package', testDir: 'package', timeout: 400_000 },
    { name: 'data', testDir: 'data', timeout: 240_000 },
  ],
});
