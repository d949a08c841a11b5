// npm's `prepare` script: builds the app before it is packed.
//
// To make a package from a git URL, npm runs `npm install` in a temporary clone and then packs the clone, and both call
// this script. With `--global`, that inner run links the clone into the global folder, so the package would be unpacked
// through the link and deleted with the clone. An empty folder is put in the place of that link. Dependencies have gone
// through the link by then, which is why package.json bundles them.

import { spawnSync } from 'node:child_process';
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isNested, INIT_CWD: startedIn } = process.env;
const clone = realpathSync('.');

if (isNested && startedIn && realpathSync(startedIn) === clone) process.exit(0);

// Standard output is left to `npm pack`, which prints the name of its file there.
if (spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);

if (prefix && !isNested && basename(clone).startsWith('git-clone')) {
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'molscape');
  if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(link) === clone) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
