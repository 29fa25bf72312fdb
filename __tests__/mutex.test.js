import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { withMutex } from '../src/base/mutex.js';
import { Machine } from './support/machine.js';

const linuxTest = process.platform === 'linux' ? test : test.skip;
const deadPid = spawnSync(process.execPath, ['--version']).pid;
const ours = (file) => withMutex(file, () => fs.readFileSync(file, 'utf8'));
const dead = (holder) => holder.replace(/^\d+/, deadPid);

/** Whether a lock that has been silent for so long is taken over. A waiter decides that before it first sleeps. */
async function isTaken(change, silentSeconds) {
  const file = new Machine().home.at('lock');
  fs.writeFileSync(file, change(await ours(file)));
  const then = new Date(Date.now() - silentSeconds * 1000);
  fs.utimesSync(file, then, then);
  const waiter = ours(file);
  const isGone = !fs.existsSync(file);
  fs.rmSync(file, { force: true });
  await waiter;
  return isGone;
}

test('a live holder keeps its lock, and a killed one loses it at once', async () => {
  expect([await isTaken((holder) => holder, 60), await isTaken(dead, 0)]).toEqual([false, true]);
});

linuxTest('a holder in another PID namespace is judged by its silence alone', async () => {
  const foreign = (holder) => dead(holder).replace(/pid:\[\d+\]/, 'pid:[1]');
  expect([await isTaken(foreign, 60), await isTaken(foreign, 130)]).toEqual([false, true]);
});

linuxTest('a lock that names no namespace needs a dead id and missed heartbeats', async () => {
  const plain = (pid) => () => `${pid}@${os.hostname()}`;
  expect([
    await isTaken(plain(deadPid), 0),
    await isTaken(plain(deadPid), 20),
    await isTaken(plain(process.pid), 20),
  ]).toEqual([false, true, false]);
});

test('a lock keeps the form that earlier releases wait for', async () => {
  expect(await ours(new Machine().home.at('lock'))).toMatch(/^\d+@.*$/);
});
