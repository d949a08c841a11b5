// To build a package from a git URL, npm runs `npm install` in a temporary clone. With `--global`, that inner run links
// the clone into the global folder, so the package is then unpacked through the link and deleted with the clone.
// This runs after the build, and puts an empty folder in the place of that link. Dependencies have gone through the
// link by then, which is why package.json bundles them.

import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerRun } = process.env;
const clone = realpathSync('.');

if (prefix && !isInnerRun && basename(clone).startsWith('git-clone')) {
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'molscape');
  if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(link) === clone) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
