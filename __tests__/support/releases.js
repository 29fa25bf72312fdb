// Other releases of the CLI: earlier ones from this repository's history, and a later one made from the present bundle.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { extract } from 'tar';
import { Machine, ROOT } from './machine.js';

/** The commits whose formats users have stored. */
export const RELEASES = ['dcaeff2', '110bf03'];

const git = (...args) => spawnSync('git', args, { cwd: ROOT, maxBuffer: 1 << 30 });

export const hasHistory = RELEASES.every((commit) => git('cat-file', '-e', `${commit}:dist`).status === 0);
if (!hasHistory)
  console.warn('The tests with earlier releases are skipped. They need `git fetch --unshallow`.');

const unpacked = new Map();

export function released(commit) {
  if (!unpacked.has(commit)) {
    const folder = new Machine().folder(commit);
    const { stdout } = git('-c', 'core.autocrlf=false', 'archive', commit, 'dist', 'package.json');
    extract({ file: folder.write({ 'all.tar': stdout }).at('all.tar'), cwd: folder.path, sync: true });
    unpacked.set(commit, folder.at('dist/cli/index.js'));
  }
  return unpacked.get(commit);
}

export const NEXT_CORRECTION = 'guards deny more, and agents are offered everywhere';

/** A release whose translator writes another hook adapter, and another mode in OpenCode's agents. */
export function nextRelease() {
  const folder = new Machine().folder('next');
  fs.cpSync(path.join(ROOT, 'dist'), folder.path, { recursive: true });
  const change = (directory, pattern, replacement) => {
    const files = fs.readdirSync(folder.at(directory)).map((name) => `${directory}/${name}`);
    const holding = files.filter((file) => /\.c?js$/.test(file) && pattern.test(folder.read(file)));
    if (holding.length === 0) throw new Error(`the bundle no longer has ${pattern}`);
    for (const file of holding) folder.write({ [file]: folder.read(file).replace(pattern, replacement) });
  };
  const revision = {
    version: 1000,
    effect: 'writes',
    kinds: ['agent', 'hook', 'plugin'],
    description: NEXT_CORRECTION,
  };
  change('cli', /(?<=\{version:\d+,effect:"\w+",[^{}]*\})\]/, `,${JSON.stringify(revision)}]`);
  change('cli', /\?\?"subagent"/, '??"all"');
  change('lib', /\/\/ A hook need not read its input\./, '// Corrected.');
  return folder.at('cli/index.js');
}
