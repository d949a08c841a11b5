import { expect, test } from '@playwright/test';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Molscape } from '../support/molscape.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

let scratch;
test.beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'molscape-'))));
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

/** The working tree as a new repository, so that uncommitted changes are tested too. */
function freshRepository() {
  const folder = join(scratch, 'repository');
  for (const file of run('git ls-files --cached --others --exclude-standard', ROOT).split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  run('git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test', folder);
  return folder;
}

const SOURCES = {
  // `npm test` starts by packing, which makes the build that all the other tests run.
  'npm pack': () => join(ROOT, `node_modules/.cache/molscape-${version}.tgz`),
  'a git URL': () => `git+${pathToFileURL(freshRepository()).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  const tag = name === 'a git URL' ? '@slow' : [];
  test(`installed from ${name}, the command serves the app on loopback`, { tag }, async ({ page }) => {
    const prefix = join(scratch, 'prefix');
    run(`npm install --global --prefix "${prefix}" --prefer-offline "${source()}"`, scratch);
    const isWindows = process.platform === 'win32';
    expect(run(`"${join(prefix, isWindows ? '' : 'bin', 'molscape')}" --help`, scratch)).toContain('--port');

    const command = join(prefix, isWindows ? '' : 'lib', 'node_modules/molscape/src/cli/molscape.js');
    const server = spawn(process.execPath, [command, '--port', '0']);
    try {
      const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
      await page.goto(url);
      const app = new Molscape(page);
      await app.openExample('A lead series');
      await expect(app.map).toHaveAccessibleName('Map of 1,017 molecules');

      for (const [flags, cause] of [
        [`--port ${port}`, 'is in use'],
        ['--port eighty', '"eighty"'],
        ['--prot', '--prot'],
      ]) {
        expect(spawnSync(process.execPath, [command, ...flags.split(' ')], { encoding: 'utf8' })).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(cause),
        });
      }
    } finally {
      server.kill();
    }
  });
}
