// Node's Windows build under Wine, in a throwaway prefix.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, env, installWindowsNode, scratch } from './harness.js';

const PREFIX = path.join(scratch, 'wine');
const DRIVES = { C: path.join(PREFIX, 'drive_c'), D: path.join(scratch, 'drive_d'), Z: '/' };
const WINE_ENV = {
  ...env,
  LC_ALL: 'C.UTF-8',
  TMPDIR: scratch,
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // No offer to download Mono or Gecko, and no entry in the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=d',
};
const NODE = installWindowsNode();

/** Where a Windows path is on this computer. */
export function onHost(file) {
  return path.join(DRIVES[file[0].toUpperCase()], file.slice(2).replaceAll('\\', '/'));
}

export function onWindows(file) {
  const [letter, root] = Object.entries(DRIVES).find(([, directory]) => file.startsWith(directory));
  return path.win32.join(`${letter}:\\`, path.relative(root, file));
}

/** Output goes through files, because Node cannot write to a Unix pipe from inside Wine. */
function run(command, args, cwd = scratch, extra = {}) {
  const files = ['stdout', 'stderr'].map((name) => path.join(scratch, name));
  const outputs = files.map((file) => fs.openSync(file, 'w'));
  const { status, error } = spawnSync(command, args, {
    cwd,
    env: { ...WINE_ENV, ...extra },
    stdio: ['ignore', ...outputs],
    timeout: 300_000,
  });
  for (const output of outputs) fs.closeSync(output);
  if (error) throw error;
  const [stdout, stderr] = files.map((file) => fs.readFileSync(file, 'utf8'));
  for (const file of files) fs.rmSync(file);
  return { status, stdout, stderr };
}

export function startWine() {
  for (const directory of [PREFIX, DRIVES.D]) fs.mkdirSync(directory);
  // The server of this prefix alone, which stays between commands and must end before its files go.
  run('wineserver', ['--persistent=60']);
  process.prependListener('exit', () => {
    run('wineserver', ['--kill']);
    run('wineserver', ['--wait']);
  });
  process.on('SIGINT', () => process.exit(130));
  const { status, stderr } = run('wine', ['winecfg', '-v', 'win10']);
  if (status !== 0) throw new Error(`Wine did not start:\n${stderr}`);
  fs.symlinkSync(DRIVES.D, path.join(PREFIX, 'dosdevices/d:'));
}

export function windowsNode(args, cwd, extra) {
  return run('wine', [NODE, ...args], cwd, extra);
}

export function windowsAix(args, cwd, extra) {
  return windowsNode([onWindows(CLI), ...args], cwd, extra);
}
