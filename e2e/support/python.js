import { execFileSync } from 'node:child_process';

/** Debian's own Python sees Debian's python3-rdkit, python3-sklearn and umap-learn. */
const PYTHON = process.env.MOLSCAPE_PYTHON ?? '/usr/bin/python3';

/** Runs a script that prints JSON. */
export function python(script, ...inputs) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync(PYTHON, ['-W', 'ignore', script, ...inputs], options));
}
